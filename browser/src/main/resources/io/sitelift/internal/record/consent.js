/* Finds consent banners and accepts them, since many sites hold back videos and maps until then. */
import { everyElement, findAll, force, isShown, parentOf, textOf } from '../visit/dom.js';

/**
 * @typedef {object} Knowledge The content of overlays.json.
 * @property {string[]} consentVendors
 * @property {string} consentNames
 * @property {string} consentWords
 * @property {string[]} acceptWords
 * @property {string} waitingWords
 * @property {string} revealedOnScroll
 */

const LONGEST_BANNER = 4000;
const LONGEST_BANNER_IN_FLOW = 800;

/** @type {{ element: HTMLElement, parent: ParentNode, next: Node | null }[]} */
const places = [];

/** @param {Element} element */
export function namesOf(element) {
  return ['id', 'class', 'aria-label', 'title', 'src'].map((name) => element.getAttribute(name) ?? '').join(' ');
}

/** @param {Knowledge} knowledge */
export function consentBanners(knowledge) {
  const vendors = knowledge.consentVendors.join();
  const names = new RegExp(knowledge.consentNames, 'i');
  const words = new RegExp(knowledge.consentWords, 'iu');
  return everyElement().filter((element) => {
    if (element.matches('html, body, main, script, style, link')) return false;
    if (element.matches(vendors)) return true;
    const named = names.test(namesOf(element));
    const { position } = getComputedStyle(element);
    const floats = position === 'fixed' || (position === 'sticky' && !element.closest('header, nav, main')) || element.matches('dialog[open]');
    if (!(named || floats) || !isShown(element) || element.querySelector('main, nav')) return false;
    const text = textOf(element);
    if (!floats) return text.length < LONGEST_BANNER_IN_FLOW && Boolean(acceptButton(element, knowledge));
    if (text.length > LONGEST_BANNER) return false;
    // A bakery's menu speaks of cookies too, but has nothing to accept.
    return named || (words.test(text + namesOf(element)) && Boolean(acceptButton(element, knowledge)));
  });
}

/** @type {(banner: HTMLElement, knowledge: Knowledge) => HTMLElement | undefined} */
function acceptButton(banner, knowledge) {
  const accepts = new RegExp(`^(${knowledge.acceptWords.join('|')})$`, 'iu');
  return everyElement(banner)
    .filter((element) => element.matches('button, a, [role=button], [onclick], input[type=button], input[type=submit]'))
    .find((button) => {
      const label = button.innerText || button.getAttribute('value') || '';
      return isShown(button) && accepts.test(label.replace(/[^\p{L}\p{M}]+/gu, ' ').trim());
    });
}

/**
 * Notes where the banners and whatever else floats stand, in case a click removes them.
 * @param {HTMLElement[]} banners
 */
function notePlaces(banners) {
  const floating = everyElement().filter((element) => getComputedStyle(element).position === 'fixed');
  for (const start of [...banners, ...floating]) {
    for (let element = /** @type {HTMLElement | null} */ (start); element?.parentNode; element = parentOf(element)) {
      places.push({ element, parent: element.parentNode, next: element.nextSibling });
    }
  }
}

/** Puts back, unseen, what removed itself: selectors that count siblings must hold on the page as it is served. */
export function restoreBanners() {
  for (let round = 0; round < 2; round++) {
    for (const { element, parent, next } of places.toReversed()) {
      const waitsForSibling = round === 0 && next && next.parentNode !== parent;
      if (element.parentNode || !parent.isConnected || waitsForSibling) continue;
      force(element, { display: 'none' });
      parent.insertBefore(element, next?.parentNode === parent ? next : null);
    }
  }
}

/**
 * Clicks the configured button, or else the one that a banner offers.
 * @type {(knowledge: Knowledge, selector: string) => { banner: boolean, clicked: boolean, frames: boolean }}
 */
export function acceptConsent(knowledge, selector) {
  const banners = consentBanners(knowledge);
  const configured = selector && CSS.supports(`selector(:is(${selector}))`) ? matchesOf(selector).find(isShown) : undefined;
  const offered = banners.map((banner) => acceptButton(banner, knowledge)).find((button) => button && !leadsAway(button));
  const button = configured ?? offered;
  if (button || selector) notePlaces([...banners, ...(button ? [button] : [])]);
  button?.click();
  return { banner: banners.length > 0, clicked: Boolean(configured ?? (selector ? undefined : offered)), frames: window.length > 0 };
}

/** @param {string} selector */
function matchesOf(selector) {
  try {
    return findAll(selector);
  } catch {
    // Playwright's own selectors, such as text=Accept, are tried by the caller.
    return [];
  }
}

/** @param {HTMLElement} button */
function leadsAway(button) {
  return !/^(#|javascript:|$)/i.test(button.getAttribute('href') ?? '');
}
