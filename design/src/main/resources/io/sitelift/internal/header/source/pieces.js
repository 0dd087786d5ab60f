/* Cuts a header into the pieces that a visitor would name: a link, a logo, a sentence, a search field. */
import { artBeside, artOfEmpty, isGlyph, pictureBox } from './graphics.js';
import { dividerOf, hexed, isClear, lookOf, paintOf } from './looks.js';
import { apart, around, below, boxOf, css, destination, family, handles, lineage, onPage, onShow, tidy } from './sight.js';

/** @typedef {import('./sight.js').Box} Box */
/** @typedef {{ text: string, href: string, look: import('./looks.js').Look, box: Box, wraps: boolean }} Words */

/**
 * @typedef {object} Piece
 * @property {Element} element the smallest that holds it
 * @property {Words[]} words
 * @property {import('./graphics.js').Art[]} art
 * @property {Element[]} controls
 * @property {Element} [frame] what paints a box around it
 * @property {HTMLInputElement} [field]
 * @property {Element} [list] the nearest element that also holds other pieces
 * @property {string} [divider]
 */

const CONTROL = 'a, button, summary, label[for], [role=button], [role=menuitem], [aria-haspopup], [aria-expanded], [onclick]';
const FIELD = 'input:is([type=search], [type=text], :not([type]))';
const SEPARATOR = /^[|/\\•·:–—-]+$/;
const MENU_BUTTON = /burger|(menu|nav|navbar|navigation|canvas)[\s_-]*(toggle|btn|button|trigger|icon|open|bars)|(toggle|open|show|mobile)[\s_-]*(menu|nav)|^\s*men[uüú]\s*$|-bars\b/i;
const TOOL = /search|cart|basket|account|log-?in|user/i;
const NEAR_PX = 26;
const WIDEST_PADDING_PX = 170;

/** @type {(element: Element) => boolean} */
export function namedMenuButton(element) {
  return MENU_BUTTON.test(handles(element)) || MENU_BUTTON.test(element.getAttribute('aria-label') ?? '') || MENU_BUTTON.test(element.textContent ?? '');
}

/** @type {(piece: Piece) => Box} */
export function inkOf(piece) {
  return around([...piece.words, ...piece.art].map((part) => part.box));
}

/** @type {(element: Element, content: Partial<Piece>) => Piece} */
function pieceOf(element, content) {
  return { element, words: [], art: [], controls: [], ...content };
}

/** @type {(node: Text, parent: Element) => Piece[]} */
function piecesOfText(node, parent) {
  if (!node.data.trim()) return [];
  const range = document.createRange();
  range.setStart(node, node.data.search(/\S/));
  range.setEnd(node, node.data.trimEnd().length);
  const box = onPage(range.getBoundingClientRect());
  const style = css(parent);
  if (!onShow(parent, box) || (isClear(style.color) && style.backgroundClip !== 'text')) return [];
  if (isGlyph(node.data.trim(), style)) return [pieceOf(parent, { art: [{ elements: [parent], part: 'whole', box }] })];
  const wraps = new Set([...range.getClientRects()].map((line) => Math.round(line.y))).size > 1;
  const href = destination(lineage(parent).find((one) => one.matches('a')));
  return tidy(node.data) ? [pieceOf(parent, { words: [{ text: tidy(node.data), href, look: lookOf(parent), box, wraps }] })] : [];
}

/** @type {(element: HTMLInputElement | HTMLSelectElement) => Piece[]} */
function piecesOfInput(element) {
  if (!onShow(element)) return [];
  const field = element instanceof HTMLInputElement && element.matches(FIELD) ? element : undefined;
  if (!field && !element.matches('select, [type=submit], [type=button]')) return [];
  const style = css(element);
  const outer = boxOf(element);
  const look = lookOf(element, field ? '::placeholder' : undefined);
  const [left, right] = [parseFloat(style.paddingLeft) + element.clientLeft, parseFloat(style.paddingRight) + element.clientLeft];
  const height = Math.round(look.size * 1.15);
  const box = { x: outer.x + left, y: outer.y + (outer.height - height) / 2, width: Math.max(1, outer.width - left - right), height };
  const shown = element instanceof HTMLSelectElement ? element.selectedOptions[0]?.text : element.placeholder || element.value;
  const words = [{ text: tidy(shown ?? ''), href: '', look, box, wraps: false }];
  return [pieceOf(element, { words, field, controls: [element], frame: paintOf(element) && element })];
}

/** @type {(element: Element, pieces: Piece[]) => Piece} */
function joined(element, pieces) {
  const field = pieces.find((piece) => piece.field);
  const worded = pieces.some((piece) => piece.words.length);
  return pieceOf(element, {
    words: (field ? [field] : pieces).flatMap((piece) => piece.words),
    // An icon keeps the disc or the tile that it stands on.
    art: pieces.flatMap((piece) => (piece.frame && worded && !piece.words.length
      ? [{ elements: [piece.frame], part: /** @type {const} */ ('whole'), box: boxOf(piece.frame) }] : piece.art)),
    controls: pieces.flatMap((piece) => piece.controls),
    field: field?.field,
    frame: (field ?? pieces.find((piece) => piece.words.length || pieces.length === 1))?.frame,
  });
}

/** @type {(pieces: Piece[]) => boolean} */
function lieClose(pieces) {
  return pieces.every((piece, i) => {
    const room = i ? apart(around(pieces.slice(0, i).map(inkOf)), inkOf(piece)) : { x: 0, y: -1 };
    const stacked = room.x < 0 && room.y < 14 && piece.words.length > 0 && pieces[i - 1].words.length > 0;
    return stacked || (room.x <= NEAR_PX && room.y < 0);
  });
}

/**
 * Whether these read as one: an icon with its words, a label over a number, a link with its arrow.
 * @type {(pieces: Piece[]) => boolean}
 */
function belongTogether(pieces) {
  const targets = new Set(pieces.flatMap((piece) => piece.controls.flatMap((control) => {
    const href = destination(control);
    const arrow = !piece.words.length && !href && inkOf(piece).width <= NEAR_PX && piece !== pieces[0]
      && !namedMenuButton(control) && !TOOL.test(family(piece.element).map(handles).join());
    return arrow ? [] : [href.length > 1 ? href : control];
  })));
  const framed = pieces.some((piece) => piece.frame && piece.words.length);
  const whole = pieces.filter((piece) => piece.art.length && piece.words.length).length;
  return pieces.length <= 3 && targets.size <= 1 && whole <= 1 && !framed && pieces.some((piece) => piece.words.length) && lieClose(pieces);
}

/**
 * Whether the element's own words run on through its links.
 * @type {(element: Element, pieces: Piece[]) => boolean}
 */
function isSentence(element, pieces) {
  const own = below(element).some((node) => node instanceof Text && /\p{L}{2}/u.test(node.data));
  return own && pieces.filter((piece) => piece.controls.length).length <= 2 && pieces.every((piece) => !piece.field && !piece.frame) && lieClose(pieces);
}

/** @type {(element: Element, pieces: Piece[]) => boolean} */
function isControl(element, pieces) {
  if (element.matches('a[href], button')) return true;
  if (pieces.some((piece) => piece.controls.length)) return false;
  const points = css(element).cursor === 'pointer' && css(element.parentElement ?? element).cursor !== 'pointer';
  return pieces.length <= 3 && (element.matches(CONTROL) || points || (namedMenuButton(element) && !element.querySelector('a')));
}

/** @type {(element: Element, found: Piece[]) => Piece[]} */
function withoutSeparators(element, found) {
  const separator = found.find((piece) => !piece.art.length && piece.words.every((words) => SEPARATOR.test(words.text)) && !piece.field);
  if (!separator || found.length === 1) return found;
  const rest = found.filter((piece) => piece.art.length || piece.field || piece.words.some((words) => !SEPARATOR.test(words.text)));
  if (separator.words[0].text === '|') rest.forEach((piece) => { piece.divider ??= hexed(css(element).color); });
  return rest;
}

/**
 * The pieces on show within an element, in the order of the markup.
 * @type {(element: Element) => Piece[]}
 */
export function piecesOf(element) {
  if (css(element).display === 'none') return [];
  if (element instanceof HTMLInputElement || element instanceof HTMLSelectElement) return piecesOfInput(element);
  if (element.matches('img, svg, canvas, video, object')) {
    return onShow(element) ? [pieceOf(element, { art: [{ elements: [element], part: 'whole', box: pictureBox(element) }] })] : [];
  }
  let pieces = below(element).flatMap((node) => {
    if (node instanceof Text) return piecesOfText(node, element);
    return node instanceof Element ? piecesOf(node) : [];
  });
  const control = isControl(element, pieces);
  if (!pieces.length) {
    const art = artOfEmpty(element, control);
    if (!art) return [];
    pieces = [pieceOf(element, { art: [art] })];
  }
  const search = pieces.length <= 3 && pieces.filter((piece) => piece.field).length === 1 && (element.matches('form') || lieClose(pieces));
  if (!control && !search && !isSentence(element, pieces)) pieces = withoutSeparators(element, pieces);
  if (control || (pieces.length > 1 && (search || isSentence(element, pieces) || belongTogether(pieces)))) pieces = [joined(element, pieces)];
  if (pieces.length !== 1) return pieces.map((piece) => ({ ...piece, list: piece.list ?? element }));
  const [piece] = pieces;
  if (control) piece.controls.unshift(element);
  if (piece.words.length && !piece.art.length) piece.art.push(...artBeside(element, inkOf(piece)));
  const [box, ink] = [boxOf(element), inkOf(piece)];
  const snug = box.width - ink.width < WIDEST_PADDING_PX && box.height - ink.height < WIDEST_PADDING_PX / 2 && box.width >= ink.width - 2;
  const drawnWithIt = piece.art.some((art) => art.part === 'whole' && art.elements.includes(element));
  // A field is white by default, so the outline around it says more.
  if (snug && !drawnWithIt && paintOf(element) && (!piece.frame || (piece.field && paintOf(element)?.borderWidth))) piece.frame = element;
  if (snug) piece.divider ||= dividerOf(element) || undefined;
  return pieces;
}

/**
 * The box that answers a click, or that is painted around the piece.
 * @type {(piece: Piece) => Box}
 */
export function outerBox(piece) {
  const ink = inkOf(piece);
  const holder = piece.frame ?? piece.controls[0];
  const box = holder ? boxOf(holder) : ink;
  if (!box.width || !box.height) return ink;
  const wide = box.width - ink.width > WIDEST_PADDING_PX;
  return around([ink, wide ? { ...box, x: ink.x, width: ink.width } : box]);
}
