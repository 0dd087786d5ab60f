/* Works a page by hover and click. Java knows each element by a number, its handle, that stays from record to record. */

import { everyElement, findAll, holds, isShown } from '../visit/dom.js';

const HANDLE = 'data-sitelift-handle';

/** @type {Map<Element, number>} */
const handleOf = new Map();
/** @type {Element[]} */
const handled = [];
const onlyArt = new CSSStyleSheet();

/** @param {Element} element */
function handle(element) {
  if (!handleOf.has(element)) handleOf.set(element, handled.push(element) - 1);
  return /** @type {number} */ (handleOf.get(element));
}

export function writeHandles() {
  everyElement().forEach((element) => element.setAttribute(HANDLE, String(handle(element))));
}

/** @param {string} selector */
export function matching(selector) {
  try {
    return { readable: true, handles: [...document.querySelectorAll(selector)].map(handle) };
  } catch {
    return { readable: false, handles: [] };
  }
}

/** Where each link and field is, and whether the mouse could reach it. Any menu that opens changes this. */
export function linkPlaces() {
  const places = findAll('a[href], input').filter(isShown).map((link) => {
    const box = link.getBoundingClientRect();
    const top = /** @type {Document} */ (link.getRootNode()).elementFromPoint(box.x + box.width / 2, box.y + box.height / 2);
    return { handle: handle(link), x: Math.round(box.x), y: Math.round(box.y), reachable: holds(link, top) };
  });
  return { places: places.filter((place) => place.y < innerHeight), scrolled: Math.round(scrollY) };
}

/** @param {number[]} numbers */
export function inWindow(numbers) {
  const seen = (/** @type {Element} */ element) => {
    const box = element.getBoundingClientRect();
    const top = /** @type {Document} */ (element.getRootNode()).elementFromPoint(box.x + box.width / 2, box.y + box.height / 2);
    return isShown(element) && holds(element, top);
  };
  return { handles: numbers.filter((number) => handled[number].isConnected && seen(handled[number])) };
}

/** Keeps a click from leaving the page. The page's own handlers have run by then. */
export function stayOnPage() {
  addEventListener('click', (event) => { if (event.composedPath().some((one) => one instanceof HTMLAnchorElement)) event.preventDefault(); });
  addEventListener('submit', (event) => event.preventDefault(), true);
  Reflect.get(window, 'navigation')?.addEventListener('navigate', (/** @type {Event} */ event) => event.preventDefault());
}

/**
 * The point of the window at which to hover over an element.
 * @param {number} number
 */
export function aim(number) {
  const element = handled[number];
  const shown = element.isConnected && isShown(element);
  if (shown) element.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  const box = element.getBoundingClientRect();
  return { shown, x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

/**
 * Clicks an element, even if an open panel covers it.
 * @param {number} number
 */
export function press(number) {
  for (const type of ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click']) {
    handled[number].dispatchEvent(new PointerEvent(type, { bubbles: true, cancelable: true, composed: true, pointerType: 'mouse', isPrimary: true }));
  }
}

/** @param {number} number */
export function colourNow(number) {
  const element = handled[number];
  return { colour: getComputedStyle(element).color, opacity: Number(getComputedStyle(element.closest('a') ?? element).opacity) };
}

/** @param {number} top */
export function scrollWindow(top) {
  // A short page could not scroll that far.
  document.documentElement.style.setProperty('min-height', top ? `${innerHeight + top * 2}px` : '');
  scrollTo({ top, behavior: 'instant' });
}

export function finishMotion() {
  for (const animation of document.getAnimations()) {
    if (animation.effect?.getComputedTiming().endTime === Infinity) animation.cancel();
    else if (animation.playbackRate) animation.finish();
  }
}

/** @type {(font: string, text: string) => { width: number }} */
export function textWidth(font, text) {
  const ruler = /** @type {CanvasRenderingContext2D} */ (document.createElement('canvas').getContext('2d'));
  ruler.font = font;
  return { width: ruler.measureText(text).width };
}

/**
 * Hides all but these parts, so that a picture shows them on a clear ground. None shows everything again.
 * @param {{ handle: number, layer: 'WHOLE' | 'BOX' | 'BACKDROP' | 'BEFORE' | 'AFTER' }[]} parts
 */
export function showOnly(parts) {
  // Each ":not(#_)" outranks an id in the page's own rules.
  const any = ':not(#_):not(#_):not(#_)';
  const rules = parts.map((part) => {
    const own = `[${HANDLE}="${part.handle}"]${any}`;
    const selectors = { WHOLE: `${own}, ${own} *`, BOX: own, BACKDROP: own, BEFORE: `${own}::before`, AFTER: `${own}::after` };
    const bare = part.layer === 'BACKDROP' ? 'color: transparent !important; background-color: transparent !important' : '';
    return `${selectors[part.layer]} { visibility: visible !important; ${bare} }`;
  });
  const hidden = parts.length ? `${any} { visibility: hidden !important } :is(html, body)${any} { background: none !important }` : '';
  onlyArt.replaceSync(`${any}, ${any}::before, ${any}::after { transition: none !important } ${hidden} ${rules.join(' ')}`);
  if (!document.adoptedStyleSheets.includes(onlyArt)) document.adoptedStyleSheets = [...document.adoptedStyleSheets, onlyArt];
}
