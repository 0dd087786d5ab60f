/* Scrolls through a page as a reader would, so that whatever waits for that is loaded and shown. */
import { changeAttribute, everyElement, everyRoot, findAll, force, isShown, pageHeight, parentOf } from '../visit/dom.js';
import { drawn, hurry, lookAhead } from '../visit/settle.js';
import { isCounting, watchCounters } from './counters.js';
import { floats } from './overlays.js';

/** Long enough for a throttled scroll handler. */
const STOP_MS = 350;
const COUNTING_MS = 5000;
const STEP_SHARE = 0.85;
const LEAST_GROWTH_PX = 40;

/** @type {Set<HTMLElement>} */
const unseen = new Set();
/** @type {Map<HTMLElement, Record<string, string>>} */
const revealed = new Map();
/** @type {HTMLElement | undefined} */
let pane;
let position = 0;
let growths = 0;
let knownHeight = 0;

/** The element that scrolls in place of the window, on a page built like an application. */
function scrollingPane() {
  if (pageHeight() > innerHeight * 1.25) return undefined;
  return everyElement()
    .filter((element) => element.clientHeight > innerHeight / 2 && element.clientWidth > innerWidth * 0.4)
    .filter((element) => element.scrollHeight > element.clientHeight + LEAST_GROWTH_PX && element !== document.documentElement)
    .filter((element) => /auto|scroll/.test(getComputedStyle(element).overflowY) && isShown(element))
    .filter((element) => !element.matches('textarea'))
    .sort((one, other) => other.clientWidth * other.scrollHeight - one.clientWidth * one.scrollHeight)[0];
}

const scrollHeight = () => pane?.scrollHeight ?? pageHeight();

/** @param {number} top */
function scrollPage(top) {
  (pane ?? window).scrollTo({ top, left: 0, behavior: 'instant' });
}

export function loadEagerly() {
  for (const element of findAll('img[loading=lazy i], iframe[loading=lazy i]')) changeAttribute(element, 'loading', 'eager');
}

/** Jumps to the end of each animation that has one. */
export function finishAnimations() {
  for (const animation of everyRoot().flatMap((root) => root.getAnimations())) {
    const ends = Number.isFinite(animation.effect?.getComputedTiming().endTime);
    if (ends && animation.playbackRate !== 0 && animation.playState === 'running') animation.finish();
  }
}

/** @param {CSSStyleDeclaration} style */
const isFaded = (style) => Number(style.opacity) < 0.1 || style.visibility === 'hidden';

/** @param {string} selector what the usual libraries reveal */
export function startScrolling(selector) {
  loadEagerly();
  watchCounters();
  pane = scrollingPane();
  for (const element of everyElement()) {
    const style = getComputedStyle(element);
    if (style.contentVisibility === 'auto') force(element, { 'content-visibility': 'visible' });
    const parent = parentOf(element);
    if (element.style?.opacity && style.opacity !== '1') unseen.add(element);
    if (isFaded(style) && !(style.opacity === '1' && parent && isFaded(getComputedStyle(parent)))) unseen.add(element);
  }
  for (const element of findAll(selector)) unseen.add(element);
  knownHeight = scrollHeight();
  return { height: knownHeight };
}

function noteRevealed() {
  // The last sight counts, since an element may have been half way in at the first.
  if (unseen.size === 0) return;
  finishAnimations();
  for (const element of unseen) {
    const style = getComputedStyle(element);
    const box = element.getBoundingClientRect();
    if (style.opacity !== '1' || style.visibility !== 'visible' || box.top > innerHeight) continue;
    const stacked = style.position === 'absolute' && box.top + position < innerHeight;
    if (!stacked && (pane || !floats(element))) {
      revealed.set(element, { opacity: '1', visibility: 'visible', transform: style.transform, 'clip-path': style.clipPath });
    }
  }
}

/**
 * Scrolls on to the end, or until the page asks the network for something.
 * @type {(mostGrowths: number, mostHeight: number) => Promise<{ atEnd: boolean, moved: boolean, growths: number, height: number }>}
 */
export async function scrollOn(mostGrowths, mostHeight) {
  const start = position;
  const view = pane?.clientHeight ?? innerHeight;
  // Without script, nothing can be waiting for a scroll.
  const scripted = document.scripts.length > 0 || Boolean(document.querySelector('[onscroll], [onload]'));
  for (;;) {
    const height = scrollHeight();
    if (height > knownHeight + LEAST_GROWTH_PX && position + view * 3 >= knownHeight) growths++;
    knownHeight = height;
    const atEnd = !scripted || position + view >= height;
    if (atEnd || growths > mostGrowths || height > mostHeight) return { atEnd, moved: position > start, growths, height };
    position = Math.min(position + view * STEP_SHARE, height - view);
    scrollPage(position);
    lookAhead(STOP_MS);
    await drawn();
    let { done } = await hurry();
    if (isCounting() && done) {
      lookAhead(COUNTING_MS);
      ({ done } = await hurry());
      isCounting();
    }
    noteRevealed();
    if (!done) return { atEnd: false, moved: true, growths, height };
  }
}

/** Goes back to the top, and lays a scrolling pane out at its full height. */
export async function scrollBack() {
  if (position > 0) noteRevealed();
  const moved = position > 0 || scrollY > 0;
  scrollPage(0);
  if (moved) await drawn();
  loadEagerly();
  loadLeftovers();
}

/** Pictures whose loader never came to them, or never arrived itself. */
function loadLeftovers() {
  for (const image of /** @type {HTMLImageElement[]} */ (findAll('img'))) {
    const wanted = ['data-src', 'data-lazy-src', 'data-original', 'data-lazy'].map((name) => image.getAttribute(name)).find(Boolean);
    const placeholder = !image.currentSrc || image.currentSrc.startsWith('data:') || (image.complete && image.naturalWidth <= 1);
    if (wanted && placeholder && image.getAttribute('src') !== wanted && image.checkVisibility()) changeAttribute(image, 'src', wanted);
  }
}

/**
 * Shows again what hid itself once it was scrolled out of view.
 * @param {string} selector what the usual libraries reveal
 */
export function keepRevealed(selector) {
  for (const [element, styles] of revealed) {
    const style = getComputedStyle(element);
    if (element.isConnected && (style.opacity !== '1' || isFaded(style) || (element.matches(selector) && style.transform !== styles.transform))) {
      force(element, styles);
    }
  }
}

/** Lays a scrolling pane out at its full height. What is sized by the pane keeps the height that a visitor sees. */
export function unrollPane() {
  if (!pane) return;
  const hidden = pane.scrollHeight - pane.clientHeight;
  /** @type {[HTMLElement, number][]} */
  const heights = [...pane.children].map((child) => [/** @type {HTMLElement} */ (child), child.getBoundingClientRect().height]);
  /** @type {[HTMLElement, number][]} */
  const frames = [];
  for (let element = /** @type {HTMLElement | null} */ (pane); element; element = parentOf(element)) {
    frames.push([element, element.getBoundingClientRect().height + hidden]);
  }
  const edge = pane.getBoundingClientRect().bottom;
  const below = everyElement().filter((element) => getComputedStyle(element).position === 'fixed' && element.getBoundingClientRect().top >= edge - 1);
  for (const [element, height] of frames) {
    if (getComputedStyle(element).position === 'fixed') force(element, { position: 'absolute' });
    force(element, { 'box-sizing': 'border-box', height: `${height}px`, 'min-height': `${height}px`, 'max-height': 'none', overflow: 'visible' });
  }
  force(pane, { 'overflow-x': 'clip' });
  for (const element of below) force(element, { translate: `0 ${hidden}px` });
  for (const [child, height] of heights.filter(([one, was]) => Math.abs(one.getBoundingClientRect().height - was) > 1)) {
    force(child, { 'box-sizing': 'border-box', height: `${height}px`, 'min-height': '0', 'flex-grow': '0' });
  }
}
