/* Reads a menu's panel, on show or not, as a tree of entries. */
import { isGlyph, nameOfArt } from './graphics.js';
import { lookOf, paintOf } from './looks.js';
import { below, boxOf, css, destination, family, handles, lineage, onShow, tidy } from './sight.js';

/**
 * @typedef {object} Entry
 * @property {number} id
 * @property {string} label
 * @property {string} detail a second line, such as a description
 * @property {string} href
 * @property {string} picture
 * @property {boolean} heading whether its children show as soon as it does
 * @property {Entry[]} children
 */

const INLINE = 'span, b, strong, i, em';
const LONGEST_LABEL = 200;
const SMALLEST_PICTURE_PX = 48;

/** @type {Element[]} */
const numbered = [];

/** @type {(element: Element) => number} */
export function numberOf(element) {
  return numbered.includes(element) ? numbered.indexOf(element) : numbered.push(element) - 1;
}

/** @type {(id: number) => Element} */
export function elementOf(id) {
  return numbered[id];
}

/** @type {(element: Element) => string[]} */
function linesOf(element) {
  if (element.matches('svg') || (!tidy(element.textContent).includes(' ') && isGlyph(element.textContent ?? '', css(element)))) return [];
  const text = below(element).map((node) => {
    if (!(node instanceof Element)) return node instanceof Text ? node.data.replace(/\s+/g, ' ') : '';
    const inner = linesOf(node).join('\n');
    return css(node).display.startsWith('inline') && !node.matches('br') ? inner.replace(/^(?=.)/, /^\s/.test(node.textContent ?? '') ? ' ' : '') + (/\s$/.test(node.textContent ?? '') ? ' ' : '') : `\n${inner}\n`;
  });
  return text.join('').split('\n').map(tidy).filter(Boolean);
}

/**
 * What a screen reader would call a control that shows no words.
 * @type {(element: Element) => string}
 */
export function spokenName(element) {
  const given = family(element).flatMap((one) => ['aria-label', 'alt', 'title'].map((name) => tidy(one.getAttribute(name))));
  return tidy(element.getAttribute('aria-label')) || linesOf(element)[0] || given.find(Boolean) || tidy(element.querySelector('title')?.textContent ?? '');
}

/**
 * A name for a link that shows only an icon, from the icon's class.
 * @type {(link: Element) => string}
 */
function iconName(link) {
  const name = family(link).map(nameOfArt).find(Boolean) ?? '';
  return name.replace(/-(f|in|p|alt|square|fill)$/, '').replace(/[-_]+/g, ' ').replace(/^./, (first) => first.toUpperCase());
}

/**
 * The address that a search form would send its words to, ending in the field's name.
 * @type {(field: HTMLInputElement) => string}
 */
export function searchAddress(field) {
  const action = field.form?.getAttribute('action') ?? '/search';
  const address = new URL(URL.canParse(action, document.baseURI) && !/^\s*(javascript:|#)/i.test(action) ? action : '/search', document.baseURI);
  address.hash = '';
  address.searchParams.delete(field.name || 'q');
  address.searchParams.append(field.name || 'q', '');
  return address.href;
}

/** @type {(element: Element) => boolean} */
export function isSearchField(element) {
  if (!(element instanceof HTMLInputElement) || !/^(search|text)$/.test(element.type)) return false;
  const names = [element, element.form ?? element].map((one) => `${handles(one)} ${one.getAttribute('role')} ${one.getAttribute('action')}`).join();
  return element.type === 'search' || /^(q|s|query|keys|keywords?|k)$/.test(element.name) || /search/i.test(names + element.name + element.placeholder);
}

/** @type {(element: Element) => boolean} */
export function leadsSomewhere(element) {
  return destination(element) !== '' || isSearchField(element);
}

/** @type {(element: Element, content: Partial<Entry>) => Entry} */
function entryOf(element, content) {
  return { id: numberOf(element), label: '', detail: '', href: '', picture: '', heading: false, children: [], ...content };
}

/**
 * The entries within an element, without those that are known already.
 * @type {(element: Element, known: Set<Element>) => Entry[]}
 */
export function entriesOf(element, known) {
  if (known.has(element)) return [];
  if (element instanceof HTMLInputElement) {
    return isSearchField(element) ? [entryOf(element, { label: tidy(element.placeholder) || 'Search', href: searchAddress(element) })] : [];
  }
  const inside = family(element);
  const field = element.matches('form') && inside.find(isSearchField);
  if (field) return entriesOf(field, known);
  const href = destination(element);
  if (href || !inside.some((one) => leadsSomewhere(one) || known.has(one) || one.matches('li li, ul, ol') && one !== element)) {
    const [label = href ? spokenName(element) || iconName(element) : '', ...rest] = linesOf(element);
    const picture = inside.find((one) => one instanceof HTMLImageElement && Math.max(one.width, one.naturalWidth) >= SMALLEST_PICTURE_PX);
    const closes = href.length < 2 && /^(close|back|toggle\b.*|(open|close|show|hide) .*(menu|navigation))$/i.test(label);
    if (href === '#' && (closes || !(label || picture))) return [];
    if (!href && (!/[\p{L}\p{N}]/u.test(label) || label.length > LONGEST_LABEL || closes)) return [];
    return [entryOf(element, { label, detail: rest.join(' '), href, picture: picture instanceof HTMLImageElement ? picture.currentSrc || picture.src : '' })];
  }
  const parts = below(element).map((node) => {
    const own = node instanceof Text && /\p{L}/u.test(node.data) ? [entryOf(element, { label: tidy(node.data) })] : [];
    return { node: node instanceof Element ? node : document.createElement('span'), found: node instanceof Element ? entriesOf(node, known) : own };
  });
  return nested(parts.filter((part) => part.found.length), element.matches('li'));
}

/**
 * Puts each list under the lone entry that comes before it.
 * @type {(parts: { node: Element, found: Entry[] }[], inListItem: boolean) => Entry[]}
 */
function nested(parts, inListItem) {
  /** @type {Entry[]} */
  const entries = [];
  /** @type {Entry | undefined} */
  let head;
  for (const { node, found } of parts) {
    const lone = found.length === 1 && !found[0].children.length;
    const list = !node.matches('li, a') && (found.length > 1 || node.matches('ul, ol, :has(ul, ol)') || (inListItem && found[0].href !== ''));
    // Among boxes, a link before several others is as likely their sibling as their heading.
    const sure = inListItem || node.matches('ul, ol') || (parts.length === 2 && !found.some((entry) => entry.children.length));
    if (head && (head.href ? list && sure : list || node.matches('a'))) {
      head.children.push(...found);
    } else if (head && lone && !head.href && !head.children.length && !found[0].href && node.matches(INLINE)) {
      head.label += ` ${found[0].label}`;
    } else if (head && lone && !found[0].href && (inListItem || !(head.href || head.detail || head.children.length))) {
      head.detail ||= found[0].label.includes(head.label) ? '' : found[0].label;
    } else {
      entries.push(...found);
      head = lone && !node.matches('li') ? found[0] : undefined;
    }
  }
  return entries;
}

/**
 * Shows a hidden element for as long as it takes to measure it.
 * @type {<T>(element: Element, measure: () => T) => T}
 */
function whileShown(element, measure) {
  const line = /** @type {HTMLElement[]} */ (lineage(element).filter((one) => one instanceof HTMLElement && !one.matches('html, body')));
  const before = line.map((one) => one.style.cssText);
  for (const one of onShow(element) ? [] : line) {
    if (css(one).display === 'none') one.style.setProperty('display', 'block', 'important');
    Object.entries({ visibility: 'visible', opacity: '1', transform: 'none', clip: 'auto', overflow: 'visible', 'max-height': 'none' })
      .forEach(([name, value]) => one.style.setProperty(name, value, 'important'));
  }
  try {
    return measure();
  } finally {
    line.forEach((one, i) => { one.style.cssText = before[i]; });
  }
}

/** @type {(entry: Entry) => Element} */
function firstLink(entry) {
  return entry.children.length && !entry.href ? firstLink(entry.children[0]) : elementOf(entry.id);
}

/**
 * An entry heads a column if its children show with it, unless it is the open part of an accordion.
 * @param {Entry[]} entries
 */
function markHeadings(entries) {
  const parents = entries.filter((entry) => entry.children.length);
  const open = parents.filter((entry) => whileShown(elementOf(entry.id), () => onShow(firstLink(entry.children[0]))));
  open.forEach((entry) => { entry.heading = open.length === parents.length || !elementOf(entry.id).matches('[aria-expanded]'); });
}

/**
 * A panel's entries with its look.
 * @param {Entry[]} found
 * @param {Element} [trigger]
 */
export function describeMenu(found, trigger) {
  if (!found.length) return null;
  // A single heading over everything only repeats what opened the panel.
  const entries = found.length === 1 && !found[0].href && found[0].children.length ? found[0].children : found;
  // The first entry is often marked as the current one.
  const link = firstLink(entries[Math.min(1, entries.length - 1)]);
  markHeadings(entries);
  return whileShown(link, () => {
    const own = lineage(link).filter((one) => !one.matches('html, body') && !(trigger && lineage(trigger).includes(one)));
    const first = elementOf(entries[0].id);
    const panel = own.find((one) => one !== link && paintOf(one) && lineage(first).includes(one));
    const worded = family(link).find((one) => below(one).some((node) => node instanceof Text && node.data.trim())) ?? link;
    const paint = (panel && paintOf(panel)) ?? paintOf(link) ?? null;
    return { entries, look: lookOf(worded), paint, width: boxOf(panel ?? link).width, lineHeight: boxOf(link).height };
  });
}
