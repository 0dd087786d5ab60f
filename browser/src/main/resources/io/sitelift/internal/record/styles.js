/* Reads what a rebuild needs of a page's styles. */
import { everyElement, isShown } from '../visit/dom.js';

const ELEMENT_NUMBER = 'data-sitelift-element';
const REACTING = 'a[href], button, [role=button], summary, input[type=submit], input[type=button]';

/** @type {string[]} */
let styleNames = [];
/** @type {Map<string, number>} */
const distinctStyles = new Map();
/** @type {HTMLElement[]} */
let styledElements = [];

/** @param {(name: string) => string} valueOf */
function positionOf(valueOf) {
  const style = JSON.stringify(styleNames.map(valueOf));
  if (!distinctStyles.has(style)) distinctStyles.set(style, distinctStyles.size);
  return /** @type {number} */ (distinctStyles.get(style));
}

/**
 * This map keeps auto, percentages and fr, where getComputedStyle gives the pixels that they came to.
 * @param {Element} element
 */
function ownStyle(element) {
  const map = element.computedStyleMap();
  // The pose has unpinned fixed backgrounds for the picture.
  const attachment = /** @type {HTMLElement} */ (element).style?.getPropertyValue('--was-attached');
  return positionOf((name) => (name === 'background-attachment' && attachment) || map.getAll(name).join(', '));
}

/** @type {(element: Element, pseudo: string, transform: string) => number} */
function pseudoStyle(element, pseudo, transform) {
  const style = getComputedStyle(element, pseudo);
  return /^(none|normal)$/.test(style.content) ? -1 : positionOf((name) => (name === 'transform' ? transform : style.getPropertyValue(name)));
}

/**
 * Numbers the elements, so that the snapshot's nodes can be matched with them. Links and buttons of one kind share a probe.
 * @param {string[]} names
 */
export function readStyles(names) {
  styleNames = names;
  styledElements = everyElement().filter((element) => !element.closest('head'));
  /** @type {Map<string, number>} */
  const probes = new Map();
  const elements = styledElements.map((element, number) => {
    const own = ownStyle(element);
    const kind = [own, element.localName, element.className, element.parentElement?.className].join();
    const reacts = element.matches(REACTING) && isShown(element) && element.getRootNode() === document;
    if (reacts && !probes.has(kind)) probes.set(kind, number);
    return { own, probe: reacts ? probes.get(kind) : -1 };
  });
  styledElements.forEach((element, number) => element.setAttribute(ELEMENT_NUMBER, String(number)));
  return { elements };
}

/**
 * The style of an element whose state has just been forced, once its transitions have ended.
 * @param {number} number
 */
export function styleNow(number) {
  styledElements[number].getAnimations().filter((change) => change instanceof CSSTransition).forEach((change) => change.finish());
  return { position: ownStyle(styledElements[number]) };
}

/** Pseudo-elements have no style map. While nothing is laid out, their styles too keep auto and percentages, but lose their transform. */
export function readPseudoStyles() {
  const transforms = (/** @type {string} */ pseudo) => styledElements.map((element) => getComputedStyle(element, pseudo).transform);
  const moved = new Map(['::before', '::after'].map((pseudo) => [pseudo, transforms(pseudo)]));
  const { style } = document.documentElement;
  const before = style.cssText;
  style.setProperty('display', 'none', 'important');
  const read = (/** @type {string} */ pseudo) => styledElements.map((element, i) => pseudoStyle(element, pseudo, moved.get(pseudo)?.[i] ?? 'none'));
  const pseudos = { before: read('::before'), after: read('::after') };
  style.cssText = before;
  return pseudos;
}

export function styleTable() {
  return { styles: [...distinctStyles.keys()].map((style) => JSON.parse(style)) };
}

/** @type {(rules: CSSRuleList) => CSSRule[]} */
function everyRule(rules) {
  return [...rules].flatMap((rule) => [rule, ...(rule instanceof CSSGroupingRule ? everyRule(rule.cssRules) : [])]);
}

/** @type {(rule: CSSFontFaceRule, base: string) => object} */
function fontFace({ style }, base) {
  const unquoted = (/** @type {string} */ name) => name.replace(/^["']|["']$/g, '');
  const family = unquoted(style.getPropertyValue('font-family'));
  const written = [...style.getPropertyValue('src').matchAll(/url\("(.*?)"\)(?: format\("?([\w-]+))?/g)];
  return {
    family,
    weight: style.getPropertyValue('font-weight') || 'normal',
    style: style.getPropertyValue('font-style') || 'normal',
    unicodeRange: style.getPropertyValue('unicode-range'),
    sources: written.filter(([, url, format]) => !/embedded-opentype|svg/.test(format ?? '') && URL.canParse(url, base)).map(([, url]) => new URL(url, base).href),
    used: [...document.fonts].some((face) => unquoted(face.family) === family && face.status === 'loaded'),
  };
}

/**
 * The first width at which each media query's other side applies.
 * @param {string} condition
 */
function breakpointsOf(condition) {
  const forwards = condition.replace(/([\d.]+(?:px|r?em)) (<=?) width/g, (all, length, sign) => `width ${sign === '<' ? '>' : '>='} ${length}) (width`);
  return [...forwards.matchAll(/(min-width:|max-width:|width [<>]=?) ([\d.]+)(px|r?em)/g)].map(([, test, number, unit]) => {
    const pixels = Number(number) * (unit === 'px' ? 1 : 16);
    return /max|<=|>$/.test(test) ? Math.floor(pixels) + 1 : Math.ceil(pixels);
  });
}

/**
 * The sheets come as text, since a page may not read those of another origin.
 * @param {{ url: string, text: string }[]} sheets
 */
export function readSheets(sheets) {
  const linked = [...document.styleSheets].map((sheet) => sheet.media.mediaText);
  const parsed = sheets.flatMap(({ url, text }) => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(text);
    return everyRule(sheet.cssRules).map((rule) => ({ rule, base: url || document.baseURI }));
  });
  const conditions = [...linked, ...parsed.map(({ rule }) => (rule instanceof CSSMediaRule ? rule.conditionText : ''))];
  return {
    fonts: parsed.flatMap(({ rule, base }) => (rule instanceof CSSFontFaceRule ? [fontFace(rule, base)] : [])),
    breakpoints: [...new Set(conditions.flatMap(breakpointsOf))].sort((one, other) => one - other),
  };
}
