/* Finds what belongs to each of the header's items: in the markup, and by watching what a hover or a click reveals. */
import { describeMenu, elementOf, entriesOf, leadsSomewhere, numberOf } from './entries.js';
import { lookOf } from './looks.js';
import { namedMenuButton } from './pieces.js';
import { below, boxOf, destination, family, handles, lineage, onShow, tidy } from './sight.js';

/** @typedef {import('./pieces.js').Piece} Piece */

const REFERENCES = ['aria-controls', 'aria-owns', 'popovertarget', 'data-target', 'data-bs-target', 'href'];
const NAVIGATION = 'header, nav, [role=banner], [role=navigation]';
const CAROUSEL = /carousel|slider|slideshow|swiper|slick/i;
const COPY_SHARE = 0.6;
const PANEL_REACH_PX = 320;

/** @type {(piece: Piece) => boolean} */
function opensSomething(piece) {
  return piece.controls.some((control) => destination(control).length < 2 || control.matches('[aria-haspopup], [aria-expanded]'));
}

/** @type {(piece: Piece) => Element[]} */
function referencedBy(piece) {
  return piece.controls
    .flatMap((control) => REFERENCES.flatMap((name) => (control.getAttribute(name) ?? '').split(' ')))
    .flatMap((id) => document.getElementById(id.replace(/^#/, '')) ?? [])
    .filter((target) => !family(target).some((one) => leadsSomewhere(one) && onShow(one)));
}

/** @type {(panel: Element, pieces: Piece[]) => Piece | undefined} */
function ownerOf(panel, pieces) {
  const inside = (/** @type {Element | null} */ holder) => pieces.filter((piece) => holder && lineage(piece.element).includes(holder));
  const beside = inside(lineage(panel)[1]);
  const links = family(panel).filter(leadsSomewhere);
  if (links.every((link) => link.matches('input'))) {
    return pieces.find((piece) => opensSomething(piece) && !piece.field && /search/i.test(family(piece.element).map(handles).join() + piece.element.textContent));
  }
  const shown = new Set(pieces.flatMap((piece) => piece.words.map((words) => words.text.toLowerCase())));
  const repeated = new Set(links.map((link) => tidy(link.textContent).toLowerCase()).filter((text) => shown.has(text))).size;
  // A copy of the menu, kept for phones, belongs to none of its neighbours.
  if (links.includes(panel) || repeated > 2 || (repeated > 1 && repeated >= links.length * COPY_SHARE)) return undefined;
  const previous = inside(panel.previousElementSibling);
  if (beside.length === 1 && (beside[0].words.length || opensSomething(beside[0]))) return beside[0];
  if (previous.length === 1 && opensSomething(previous[0])) return previous[0];
  return lineage(panel)[1].matches('li') ? beside.find((piece) => piece.words.length) : undefined;
}

/**
 * Deals the header's hidden links to its pieces. Those that belong to none are the spare ones.
 * @param {Element[]} scopes
 * @param {Piece[]} pieces
 */
export function hiddenMenus(scopes, pieces) {
  const known = new Set(pieces.flatMap((piece) => [...piece.controls, ...(piece.words.length ? [] : [piece.element])]));
  const holders = new Set(pieces.flatMap((piece) => lineage(piece.element)));
  /** @type {(element: Element) => Element[]} */
  const panelsIn = (element) => {
    if (holders.has(element)) return below(element).flatMap((child) => (child instanceof Element ? panelsIn(child) : []));
    return family(element).some((one) => leadsSomewhere(one) && !known.has(one)) ? [element] : [];
  };
  const named = pieces.map((piece) => (opensSomething(piece) ? referencedBy(piece) : []));
  const panels = scopes.flatMap(panelsIn).filter((panel) => !named.flat().some((target) => lineage(panel).includes(target)));
  const burger = pieces.find((piece) => opensSomething(piece) && piece.controls.some(namedMenuButton));
  const owners = panels.map((panel) => ownerOf(panel, pieces) ?? (family(panel).filter(leadsSomewhere).length > 2 ? burger : undefined));
  const read = (/** @type {Element[]} */ some) => [...new Set(some)].flatMap((panel) => entriesOf(panel, known));
  const menus = pieces.map((piece, i) => describeMenu(read([...named[i], ...panels.filter((_, j) => owners[j] === piece)]), piece.element));
  return { menus, spare: read(panels.filter((_, j) => !owners[j])) };
}

/** @type {Set<Element>} */
let shownBefore = new Set();
/** @type {Map<number, Element[]>} */
const openedBy = new Map();
let guarded = false;
let aimedAt = 0;

function linksOnShow() {
  return family(document.body).filter((one) => one.matches('a, input') && leadsSomewhere(one) && boxOf(one).y < scrollY + innerHeight * 2 && onShow(one));
}

/** Keeps a click from leaving the page. The page's own handlers have run by then. */
function stayOnPage() {
  if (guarded) return;
  guarded = true;
  addEventListener('click', (event) => { if (event.composedPath().some((one) => one instanceof HTMLAnchorElement)) event.preventDefault(); });
  addEventListener('submit', (event) => event.preventDefault(), true);
  Reflect.get(window, 'navigation')?.addEventListener('navigate', (/** @type {Event} */ event) => event.preventDefault());
}

/**
 * Notes what shows now, and gives the point of the window at which to hover over an element.
 * @param {number} id
 */
export function aim(id) {
  stayOnPage();
  const element = elementOf(id);
  const shown = element.isConnected && onShow(element);
  if (shown) element.scrollIntoView({ block: 'nearest', behavior: 'instant' });
  shownBefore = new Set(linksOnShow());
  const box = element.getBoundingClientRect();
  aimedAt = scrollY;
  const fragment = /^#(.+)/.exec(element.getAttribute('href') ?? '')?.[1];
  const idle = fragment ? !document.getElementById(fragment)?.checkVisibility({ visibilityProperty: true }) : destination(element).length < 2;
  const clickable = !element.matches('input, select') && (idle || element.matches('[aria-haspopup], [aria-expanded], [data-toggle], [data-bs-toggle]'));
  return { shown, clickable, x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

/**
 * Clicks an element, or the arrow beside it, even if an open panel covers it.
 * @param {number} id
 */
export function press(id) {
  const element = elementOf(id);
  const target = family(element).findLast((one) => one.matches('[aria-expanded], button, summary')) ?? element;
  for (const type of ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click']) {
    target.dispatchEvent(new PointerEvent(type, { bubbles: true, cancelable: true, composed: true, pointerType: 'mouse', isPrimary: true }));
  }
}

/**
 * A carousel's slides come and go by themselves.
 * @type {(link: Element, trigger: Element) => boolean}
 */
function inPageCarousel(link, trigger) {
  const line = lineage(link);
  return !line.some((one) => one.matches(NAVIGATION))
    && line.some((one) => CAROUSEL.test(handles(one)) && !/menu|nav/i.test(handles(one)) && !lineage(trigger).includes(one));
}

/**
 * The menu that has appeared since {@link aim}, and the element's colour now.
 * @param {number} id
 */
export function revealed(id) {
  const trigger = elementOf(id);
  const fresh = linksOnShow().filter((link) => !shownBefore.has(link) && link !== trigger && !inPageCarousel(link, trigger));
  const worded = family(trigger).find((one) => below(one).some((node) => node instanceof Text && node.data.trim()));
  const color = worded?.isConnected ? lookOf(worded).color : '';
  openedBy.set(id, fresh);
  const scrolled = Math.abs(scrollY - aimedAt) > 2;
  if (scrolled) scrollTo({ top: aimedAt, behavior: 'instant' });
  if (scrolled || !fresh.length || Math.min(...fresh.map((link) => boxOf(link).y)) - boxOf(trigger).y > PANEL_REACH_PX) return { menu: null, color };
  const line = lineage(fresh[0]);
  let at = line.findIndex((one) => fresh.every((link) => lineage(link).includes(one)));
  const count = (/** @type {Element} */ holder) => family(holder).filter(leadsSomewhere).length;
  while (line[at + 1] && !lineage(trigger).includes(line[at + 1]) && count(line[at + 1]) === count(line[at])) at += 1;
  const known = new Set([trigger, ...shownBefore]);
  const entries = line[at].matches('body') ? fresh.flatMap((link) => entriesOf(link, known)) : entriesOf(line[at], known);
  const detached = !line.some((one) => one.matches(NAVIGATION) || one === lineage(trigger)[1]);
  return { menu: describeMenu(entries, trigger), color, detached };
}

/** @param {number} id */
export function stillOpen(id) {
  return { value: (openedBy.get(id) ?? []).some((link) => link.isConnected && onShow(link)) };
}

/**
 * A select that leads to pages is a menu too.
 * @param {Piece} piece
 */
export function optionsMenu(piece) {
  const select = piece.controls.find((control) => control instanceof HTMLSelectElement);
  const pages = [...(select?.options ?? [])].filter((option) => /^(https?:\/)?\/|\.(html?|php|aspx?)$/.test(option.value) && URL.canParse(option.value, document.baseURI));
  return describeMenu(pages.map((option) => ({
    id: numberOf(option), label: tidy(option.text), detail: '', href: new URL(option.value, document.baseURI).href, picture: '', heading: false, children: [],
  })));
}
