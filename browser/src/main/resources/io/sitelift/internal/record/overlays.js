/* Hides what lies over a page without being part of it, and undoes the locks that it leaves. */
import { everyElement, findAll, force, holds, isShown, pageHeight, parentOf, textOf } from '../visit/dom.js';
import { consentBanners, namesOf, restoreBanners } from './consent.js';

const DIALOG = 'dialog, [role=dialog], [role=alertdialog], [aria-modal=true], [popover]';
const NAVIGATION = 'header, nav, [role=banner], [role=navigation]';
const TOP_BAND_PX = 160;
const POP_UP_LAYER = 100;

let hidSomething = false;
let hidCover = false;
let covered = false;

/** @param {HTMLElement} element */
function hide(element) {
  hidSomething = true;
  force(element, { display: 'none' });
}

/**
 * Hides the project's exclusions, and returns those that the browser cannot read.
 * @param {string[]} selectors
 */
export function exclude(selectors) {
  const unreadable = selectors.filter((selector) => {
    try {
      findAll(selector).forEach(hide);
      return false;
    } catch {
      return true;
    }
  });
  return { unreadable };
}

/**
 * The box around what an element shows. A launcher often hangs out of a container that has no size.
 * @param {HTMLElement} element
 */
function shownBox(element) {
  const own = element.getBoundingClientRect();
  if (own.width > 1 && own.height > 1) return own;
  if (getComputedStyle(element).overflow !== 'visible') return undefined;
  return everyElement(element)
    .filter(isShown)
    .map((part) => part.getBoundingClientRect())
    .find((box) => box.width > 1 && box.height > 1);
}

/** @param {DOMRect} box */
function fillsWindow(box) {
  return box.width > innerWidth * 0.9 && box.height > innerHeight * 0.9;
}

/**
 * Whether the page's content passes in front of it, as it does with a backdrop picture or a footer that is unveiled.
 * @type {(element: HTMLElement, box: DOMRect) => boolean}
 */
function liesBehind(element, box) {
  const style = getComputedStyle(element);
  if (Number(style.zIndex) < 0) return true;
  if (Number(style.zIndex) >= POP_UP_LAYER || box.width < innerWidth / 2) return false;
  const x = Math.min(innerWidth - 1, box.left + box.width / 2);
  const y = Math.min(innerHeight - 1, Math.max(0, box.top + box.height / 2));
  const from = scrollY;
  const passed = [0, innerHeight].some((top) => {
    scrollTo({ top, behavior: 'instant' });
    const front = document.elementFromPoint(x, y);
    return front && !holds(element, front) && !holds(front, element) && !floats(front);
  });
  scrollTo({ top: from, behavior: 'instant' });
  return passed;
}

/** @param {Element} start */
export function floats(start) {
  for (let element = /** @type {Element | null} */ (start); element; element = parentOf(element)) {
    if (getComputedStyle(element).position === 'fixed') return true;
  }
  return false;
}

/** @param {HTMLElement} element */
function holdsThePage(element) {
  if (element.matches('main') || element.querySelector('main')) return true;
  const all = textOf(document.body).length;
  const own = textOf(element).length;
  const frame = element.matches('iframe') || element.querySelector('iframe');
  return own > all * 0.9 || (all === 0 && Boolean(frame)) || (own > all * 0.6 && !isVeil(element) && own > 600);
}

/** @param {HTMLElement} element */
function isVeil(element) {
  const style = getComputedStyle(element);
  return /^rgba.*, 0\.\d+\)$/.test(style.backgroundColor) || Number(style.opacity) < 1 || style.backdropFilter !== 'none';
}

/** @type {(element: HTMLElement, box: DOMRect) => 'keep' | 'hide' | 'move to the end'} */
function verdict(element, box) {
  if (element.matches(DIALOG) && box.right > 0 && box.left < innerWidth) return 'hide';
  if (box.right <= 0 || box.left >= innerWidth || box.bottom <= 0) return 'keep';
  if (box.top >= innerHeight) return 'hide';
  const large = box.width > innerWidth / 2 && box.height > innerHeight / 2;
  if (large && (holdsThePage(element) || liesBehind(element, box))) return 'keep';
  const navigates = element.closest(NAVIGATION) || element.querySelector(NAVIGATION);
  const atTheTop = box.top < TOP_BAND_PX && box.height < innerHeight * 0.4;
  if (atTheTop && (navigates || box.width > innerWidth / 2 || box.bottom < TOP_BAND_PX)) return 'keep';
  const rail = box.left < 2 || box.right > innerWidth - 2 || navigates;
  if (rail && box.width <= innerWidth / 2 && (box.height > innerHeight * 0.7 || (navigates && box.top < innerHeight / 2))) return 'keep';
  if (box.top < 2 && navigates && !isVeil(element) && !element.querySelector(DIALOG)) return 'keep';
  const footer = element.closest('footer, [role=contentinfo]') || element.querySelector('footer') || /footer/i.test(namesOf(element));
  if (footer && box.width > innerWidth / 2 && box.bottom > innerHeight - 2 && !large) return 'move to the end';
  return liesBehind(element, box) ? 'keep' : 'hide';
}

/** @type {(element: HTMLElement, box: DOMRect) => void} */
function moveToEnd(element, box) {
  const room = parseFloat(getComputedStyle(document.body).paddingBottom) + parseFloat(getComputedStyle(document.body).marginBottom);
  const top = pageHeight() <= innerHeight ? box.top : pageHeight() - (room >= box.height ? box.height : 0);
  force(element, { position: 'absolute', top: '0', bottom: 'auto', height: `${box.height}px`, 'box-sizing': 'border-box' });
  force(element, { top: `${top - element.getBoundingClientRect().top - scrollY}px` });
}

/**
 * Old pop-ups are placed absolutely, high above the page, with a veil of their own.
 * @param {HTMLElement[]} elements
 */
function hideAbsolutePopUps(elements) {
  const high = elements.filter((element) => {
    const style = getComputedStyle(element);
    return style.position === 'absolute' && Number(style.zIndex) >= POP_UP_LAYER && isShown(element);
  });
  for (const element of high) {
    const veil = parentOf(element) === document.body && fillsWindow(element.getBoundingClientRect()) && isVeil(element);
    if (element.matches(DIALOG) || (veil && !holdsThePage(element))) {
      hidCover ||= veil;
      hide(element);
    }
  }
  for (const element of hidCover ? high : []) {
    const box = element.getBoundingClientRect();
    const central = box.left < innerWidth / 2 && box.right > innerWidth / 2 && box.width < innerWidth * 0.8 && box.top > 20;
    if (central && parentOf(element) === document.body && !element.matches(NAVIGATION) && !holdsThePage(element)) hide(element);
  }
}

function unlock() {
  const { body, documentElement: root } = document;
  if (getComputedStyle(body).position === 'fixed') force(body, { position: 'static' });
  for (const element of [root, body]) {
    const clips = /hidden|clip/.test(getComputedStyle(element).overflowY);
    if (clips && (hidSomething || element.scrollHeight > innerHeight + TOP_BAND_PX)) force(element, { overflow: 'visible' });
  }
  if (!hidCover) return;
  for (const element of /** @type {HTMLElement[]} */ ([body, ...document.querySelectorAll('body > *, body > * > *')])) {
    if (getComputedStyle(element).filter.includes('blur')) force(element, { filter: 'none' });
  }
}

/**
 * Hides banners, pop-ups, veils and bubbles. Bars at the top and the side stay: they are the site's own.
 * @type {(knowledge: import('./consent.js').Knowledge, last: boolean) => { covered: boolean }}
 */
export function clearOverlays(knowledge, last) {
  if (!document.body) return { covered };
  if (last) restoreBanners();
  for (const banner of consentBanners(knowledge)) hide(banner);
  const elements = everyElement().filter((element) => !element.matches('html, body'));
  for (const element of elements) {
    const fixed = getComputedStyle(element).position === 'fixed' || element.matches(':modal');
    // Under a transformed ancestor, "fixed" means placed within that ancestor.
    const box = fixed && isShown(element) && !element.offsetParent ? shownBox(element) : undefined;
    const parent = parentOf(element);
    if (!box || (parent && !parent.matches('body') && floats(parent) && !element.matches(DIALOG) && box.top < TOP_BAND_PX && !fillsWindow(box))) continue;
    const decided = verdict(element, box);
    if (decided === 'hide') {
      covered ||= fillsWindow(box) && textOf(element).length > textOf(document.body).length * 0.9;
      hidCover ||= fillsWindow(box) || element.matches(':modal');
      hide(element);
    } else if (decided === 'move to the end' && last) {
      moveToEnd(element, box);
    }
  }
  hideAbsolutePopUps(elements);
  unlock();
  return { covered };
}
