/* Finds where each word of a page lies, and takes the words out of its picture. */
import { everyRoot } from '../visit/dom.js';

const BOLD_WEIGHT = 600;

/** @typedef {{ text: string, words: object[] }} TextRun */

/**
 * Words are kept as numbers: a secret that was cut into words would slip past the record's censor.
 * @param {string} word
 */
function wordKey(word) {
  let key = 0;
  for (const letter of word.toLowerCase()) key = (Math.imul(key, 31) + (letter.codePointAt(0) ?? 0)) | 0;
  return key;
}

/**
 * The box whose lines hold the element's text.
 * @param {Element} element
 * @returns {Element}
 */
function lineOwner(element) {
  const flows = ['inline', 'contents'].includes(getComputedStyle(element).display);
  return flows && element.parentElement ? lineOwner(element.parentElement) : element;
}

/**
 * @param {Text} node
 * @param {CSSStyleDeclaration} style
 * @param {Intl.Segmenter} splitter
 */
function wordsIn(node, style, splitter) {
  const tenths = (/** @type {number} */ pixels) => Math.round(pixels * 10) / 10;
  const range = document.createRange();
  const words = [];
  for (const part of splitter.segment(node.data)) {
    range.setStart(node, part.index);
    range.setEnd(node, part.index + part.segment.length);
    const box = part.isWordLike ? range.getClientRects().item(0) : null;
    if (box && box.width > 1 && box.left >= 0 && box.left < innerWidth) {
      words.push({
        key: wordKey(part.segment),
        x: tenths(box.left),
        y: tenths(box.top + scrollY),
        width: tenths(box.width),
        height: tenths(box.height),
        size: parseFloat(style.fontSize),
        bold: Number(style.fontWeight) >= BOLD_WEIGHT,
        ink: style.color,
      });
    }
  }
  return words;
}

export function readLettering() {
  const splitter = new Intl.Segmenter('en', { granularity: 'word' });
  /** @type {Map<Element, TextRun>} */
  const runs = new Map();
  const texts = document.createTreeWalker(document.body ?? document.documentElement, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const node = /** @type {Text} */ (texts.currentNode);
    const holder = node.parentElement;
    if (/\S/.test(node.data) && holder?.checkVisibility({ opacityProperty: true, visibilityProperty: true })) {
      const owner = lineOwner(holder);
      const run = runs.get(owner) ?? { text: '', words: [] };
      runs.set(owner, {
        text: `${run.text} ${node.data}`,
        words: run.words.concat(wordsIn(node, getComputedStyle(holder), splitter)),
      });
    }
  }
  return { runs: [...runs.values()].filter((run) => run.words.length > 0), pageWidth: document.documentElement.scrollWidth };
}

export function hideLettering() {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync('* { -webkit-text-fill-color: transparent !important; text-shadow: none !important; transition: none !important }');
  for (const root of everyRoot()) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}
