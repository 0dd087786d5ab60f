/* Opens the tabs and accordions whose panels are empty until they are clicked, and keeps what they show. */
import { findAll, force, isShown } from '../visit/dom.js';

const OPENERS = '[role=tab], summary, [aria-expanded=false], [data-toggle=tab], [data-bs-toggle=tab], [data-toggle=collapse], [data-bs-toggle=collapse]';
const PANEL_POINTERS = ['aria-controls', 'data-bs-target', 'data-target', 'href'];
const ANY_TAB = '[role=tab], [data-toggle=tab], [data-bs-toggle=tab]';

/** @typedef {{ opener: HTMLElement, chosen?: HTMLElement, copy?: HTMLElement, home?: Element | null }} Closed */

/** @type {Closed[]} */
let closedPanels = [];
let addressBefore = '';

/** @param {Event} event */
function refuseSubmit(event) {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** @param {Event} event of the Navigation API, which hears of links, redirects by script and form.submit() alike */
function refuseToLeave(event) {
  if (!('hashChange' in event && event.hashChange)) event.preventDefault();
}

/** @param {'addEventListener' | 'removeEventListener'} change */
function guardPage(change) {
  window[change]('submit', refuseSubmit, true);
  /** @type {{ navigation?: EventTarget }} */ (/** @type {unknown} */ (window)).navigation?.[change]('navigate', refuseToLeave);
}

/** @param {HTMLElement} opener */
function namedPanel(opener) {
  const root = /** @type {Document} */ (opener.getRootNode());
  const ids = PANEL_POINTERS.map((name) => (opener.getAttribute(name) ?? '').replace(/^#/, ''));
  return ids.map((id) => root.getElementById(id)).find(Boolean);
}

/**
 * A tab that names no panel fills the one below its strip, and a heading's button the element after the heading.
 * @param {HTMLElement} opener
 */
function panelOf(opener) {
  if (opener.matches('summary')) return opener.parentElement;
  const strip = opener.closest('[role=tablist]');
  let shared;
  for (let box = strip?.parentElement; box && !shared; box = box.parentElement) {
    shared = [...box.querySelectorAll('[role=tabpanel]')].find(isShown);
  }
  return /** @type {HTMLElement | null | undefined} */ (namedPanel(opener) ?? shared ?? opener.closest('h2, h3, h4, h5, h6')?.nextElementSibling);
}

/** @param {Element | null | undefined} panel */
function hasContent(panel) {
  return [...(panel?.childNodes ?? [])].some((part) => {
    if (!(part instanceof Element)) return part.nodeType === Node.TEXT_NODE && part.textContent?.trim();
    return !part.matches('summary') && (part.textContent?.trim() || part.matches('img, iframe, video') || part.querySelector('img, iframe, video'));
  });
}

/** @param {HTMLElement} tab */
function chosenBeside(tab) {
  const tabs = /** @type {HTMLElement[]} */ ([...((tab.closest('[role=tablist], ul') ?? tab.parentElement)?.querySelectorAll(ANY_TAB) ?? [])]);
  return tabs.find((other) => other.matches('[aria-selected=true], .active, .active > *'));
}

/** @param {HTMLElement} opener */
function waitsForClick(opener) {
  const href = opener.getAttribute('href') ?? '#';
  const elsewhere = opener.matches('[aria-haspopup], [role=combobox], [disabled], [target]') || !/^(#|javascript:)/i.test(href);
  if (elsewhere || !isShown(opener)) return false;
  if (opener.matches(ANY_TAB)) {
    const chosen = chosenBeside(opener);
    const own = namedPanel(opener);
    const shared = chosen && own === namedPanel(chosen);
    // Without names, as many panels as tabs are all there already.
    const unnamed = !own && findAll('[role=tabpanel]').filter(hasContent).length >= findAll(ANY_TAB).length;
    return Boolean(chosen) && chosen !== opener && !unnamed && (shared || !hasContent(own));
  }
  if (opener.closest('header, nav, [role=banner], [role=navigation]')) return false;
  const folds = opener.matches('summary, [aria-controls], [data-toggle], [data-bs-toggle], :is(h2, h3, h4, h5, h6) > *');
  const panel = panelOf(opener);
  return folds && (!hasContent(panel) || Boolean(panel?.querySelector(OPENERS) && !namedPanel(opener) && !opener.matches('summary')));
}

/** Finds them, and from then on keeps forms from being sent and the page from being left. */
export function findEmptyPanels() {
  closedPanels = findAll(OPENERS).filter(waitsForClick).map((opener) => ({ opener, chosen: opener.matches(ANY_TAB) ? chosenBeside(opener) : undefined }));
  addressBefore = location.href;
  if (closedPanels.length > 0) guardPage('addEventListener');
  return { count: closedPanels.length };
}

/** @param {number} index */
export function openPanel(index) {
  closedPanels[index].opener.click();
}

/**
 * Copies what the panel shows, and closes it again.
 * @param {number} index
 */
export function closePanel(index) {
  const entry = closedPanels[index];
  const panel = panelOf(entry.opener);
  if (panel && hasContent(panel) && isShown(panel) && entry.opener.getAttribute('aria-expanded') !== 'false') {
    entry.copy = /** @type {HTMLElement} */ (panel.cloneNode(true));
    entry.home = panel.parentElement;
  }
  (entry.chosen ?? entry.opener).click();
}

/** @type {(entry: Closed, copy: HTMLElement, index: number) => void} */
function keepCopy({ opener, chosen, home }, copy, index) {
  const panel = opener.matches('summary') ? opener.parentElement : namedPanel(opener);
  if (panel && !(chosen && panel === panelOf(chosen))) {
    if (hasContent(panel)) return;
    panel.append(...[...copy.childNodes].filter((part) => part.nodeName !== 'SUMMARY'));
    if (!panel.matches('details')) force(panel, { display: 'none' });
    return;
  }
  copy.id = `panel-opened-${index}`;
  opener.setAttribute('aria-controls', copy.id);
  force(copy, { display: 'none' });
  const shown = chosen && panelOf(chosen);
  if (shown) {
    shown.id ||= `panel-shown-${index}`;
    chosen.setAttribute('aria-controls', shown.id);
  }
  // A tab's copy goes last, where it shifts no selector that counts siblings.
  if (chosen) (home?.isConnected ? home : shown?.parentElement)?.append(copy);
  else (opener.closest('h2, h3, h4, h5, h6') ?? opener).after(copy);
}

/** Leaves the page as it was, but for the copies, which are hidden as closed panels are. */
export function keepPanels() {
  guardPage('removeEventListener');
  if (location.href !== addressBefore) history.replaceState(history.state, '', addressBefore);
  closedPanels.forEach((entry, index) => entry.copy && keepCopy(entry, entry.copy, index));
  scrollTo({ top: 0, left: 0, behavior: 'instant' });
}
