/* Where a loaded page leads, and how it is built. */
import { SITE_CHROME, findAll, isShown } from './dom.js';

/** @typedef {{element: Element, address: string}} Lead An element, and the address that it writes. */

const MOST_LINKS = 20000;
const MOST_SHAPES = 300;
/** A refresh that takes longer ends a session, and leads to no page of the site. */
const LONGEST_LEADING_REFRESH_SECONDS = 120;
const MENU_BAND_PX = 300;
const NAVIGATION = 'nav, [role=navigation], [role=menubar]';
const MENU = `${NAVIGATION}, header, [role=banner], [id*=nav i], [class*=nav i], [id*=menu i], [class*=menu i]`;
const NO_MENU = 'footer, [role=contentinfo], article, [class*=breadcrumb i], [aria-label*=breadcrumb i]';
const ADDRESS_VALUE = /^(https?:\/\/|\.{0,2}\/[\w~%-])|^[^\s?#]+\.(s?html?|php|aspx?|jsp|cfm|pdf)([?#]|$)/i;
const GOES_TO = String.raw`(?:\blocation(?:\.href)?\s*=|\blocation\.(?:assign|replace)\(|\bwindow\.open\()\s*`;
const GOES_TO_LITERAL = new RegExp(String.raw`${GOES_TO}(['"])([^'"]+)\1\s*(?:[,;)}]|$)`);
const GOES_TO_VALUE = new RegExp(
  String.raw`${GOES_TO}(?:['"]([^'"]*)['"]\s*\+\s*)?[\w.[\]]*\bvalue\s*(?:\+\s*['"]([^'"]*)['"]\s*)?(?:[,;)}]|$)`,
);

/**
 * The page's links, with those in its frames where it may look into them.
 * @param {string} refreshHeader
 */
export function links(refreshHeader) {
  const frames = /** @type {HTMLIFrameElement[]} */ (findAll('frame, iframe'));
  const anchors = [
    ...findAll('a[href], area[href]'),
    ...frames.flatMap((frame) => [...(frame.contentDocument?.querySelectorAll('a[href], area[href]') ?? [])]),
  ];
  const leads = [
    ...anchors.map((element) => ({ element, address: element.getAttribute('href') ?? '' })),
    ...findAll('frame[src]').map((element) => ({ element, address: element.getAttribute('src') ?? '' })),
    ...findAll('select').flatMap(jumps),
    ...findAll('[onclick], a[href^="javascript:" i]').flatMap(clicks),
  ].slice(0, MOST_LINKS);
  const places = menuPlaces(leads.map((lead) => lead.element));
  const found = leads.map(({ element, address }) => ({
    url: webAddress(address, element.baseURI),
    text: wordsOf(element),
    place: places.get(element) ?? 'elsewhere',
  }));
  const later = refresh(refreshHeader);
  if (later.seconds <= LONGEST_LEADING_REFRESH_SECONDS) found.push({ url: later.url, text: '', place: 'elsewhere' });
  const canonical = document.querySelector('link[rel~=canonical i]')?.getAttribute('href');
  return {
    url: location.href,
    canonical: (canonical && webAddress(canonical, document.baseURI)) || null,
    title: document.title,
    links: found.filter((link) => link.url),
    shapes: shapes(),
  };
}

/**
 * Where the page sends the browser by itself, and when. The address is empty if it stays.
 * @param {string} [header]
 */
export function refresh(header) {
  const content = header || document.querySelector('meta[http-equiv=refresh i]')?.getAttribute('content') || '';
  const [, seconds, address] = /^\s*([\d.]+)[\s;,]+(?:url\s*=\s*)?(.*?)\s*$/is.exec(content) ?? [];
  const url = address ? webAddress(address.replace(/^(['"])(.*?)(\1.*)?$/s, '$2'), document.baseURI) : '';
  return { seconds: parseFloat(seconds), url: url.split('#')[0] === location.href.split('#')[0] ? '' : url };
}

/** @type {(address: string, base: string) => string} */
function webAddress(address, base) {
  const url = URL.canParse(address, base) ? new URL(address, base).href : '';
  return /^https?:/.test(url) ? url : '';
}

/** @param {Element} element */
function wordsOf(element) {
  const words = element.textContent?.trim() || element.ariaLabel || element.getAttribute('value') || '';
  return words.replace(/\s+/g, ' ').slice(0, 200);
}

/**
 * The options of a list that opens the chosen page: by its handler's own words, or else by the look of their values.
 * @type {(select: Element) => Lead[]}
 */
function jumps(select) {
  const [goes, before = '', after = ''] = GOES_TO_VALUE.exec(select.getAttribute('onchange') ?? '') ?? [];
  return [...select.querySelectorAll('option[value]')].flatMap((element) => {
    const value = element.getAttribute('value')?.trim() ?? '';
    const prompt = /^(|#|0|-1)$/.test(value) || element.hasAttribute('disabled');
    return !prompt && (goes || ADDRESS_VALUE.test(value)) ? [{ element, address: before + value + after }] : [];
  });
}

/**
 * What asks "Are you sure?" first is an action, and no link.
 * @type {(element: Element) => Lead[]}
 */
function clicks(element) {
  const script = `${element.getAttribute('onclick') ?? ''};${element.getAttribute('href') ?? ''}`;
  const address = GOES_TO_LITERAL.exec(script)?.[2];
  return address && !/\bconfirm\(/.test(script) ? [{ element, address }] : [];
}

/**
 * Tells the main menu's entries from those of its submenus. A menu that is folded away whole has its list's nesting.
 * @param {Element[]} elements
 */
function menuPlaces(elements) {
  const entries = menuEntries(elements.filter((element) => !element.closest(NO_MENU)));
  const shown = entries.filter(isOnShow);
  const levels = entries.map(listLevel);
  const outermost = Math.min(...levels.filter((level) => level > 0));
  const top = new Set(shown.length > 1 ? shown : entries.filter((_, i) => levels[i] <= outermost));
  return new Map(entries.map((entry) => [entry, top.has(entry) ? 'menu' : 'submenu']));
}

/**
 * The links in menus at the top of the page; else those of its first navigation; else its topmost row of links.
 * @param {Element[]} elements
 */
function menuEntries(elements) {
  // A class on a wrapper of the whole page, such as "has-menu", makes no menu of it.
  const menus = findAll(MENU).filter((menu) => !menu.matches('html, body') && !menu.querySelector('main, footer, article'));
  const atTop = new Set(menus.filter((menu) => isShown(menu) && topOf(menu) < MENU_BAND_PX));
  const inTopMenus = elements.filter((element) => isWithin(element, atTop));
  const besideContent = inTopMenus.filter((element) => !element.closest('main, aside'));
  if (inTopMenus.length > 1) return besideContent.length > 1 ? besideContent : inTopMenus;
  const first = menus.find((menu) => menu.matches(NAVIGATION) && !menu.closest(NO_MENU));
  if (first) return elements.filter((element) => first.contains(element));
  const high = elements.filter((element) => isOnShow(element) && topOf(element) < MENU_BAND_PX);
  const lines = high.map((element) => Math.round(topOf(element) / 10));
  const row = lines.find((line) => lines.filter((other) => other === line).length > 2);
  return high.filter((_, i) => lines[i] === row);
}

/** @type {(element: Element, holders: Set<Element>) => boolean} */
function isWithin(element, holders) {
  /** @type {Element | null} */
  let above = element;
  while (above && !holders.has(above)) above = above.parentElement;
  return above !== null;
}

/** @param {Element} element */
function isOnShow(element) {
  const box = element.getBoundingClientRect();
  return isShown(element) && box.height > 1 && box.right > 0 && box.left < innerWidth;
}

/** @param {Element} element */
function topOf(element) {
  return element.getBoundingClientRect().top + scrollY;
}

/** @param {Element} element */
function listLevel(element) {
  let level = 0;
  for (let item = element.closest('li'); item; item = item.parentElement?.closest('li') ?? null) level++;
  return level;
}

/** The kinds of element in the page's content. Pages from one template have nearly the same. */
function shapes() {
  const kinds = new Set();
  for (const element of document.querySelectorAll('body :not(script, style, svg *, br, b, i, em, strong)')) {
    if (kinds.size < MOST_SHAPES && !element.closest(SITE_CHROME)) {
      kinds.add(`${element.localName}.${(element.classList[0] ?? '').replace(/\w*\d\w*/g, '').slice(0, 40)}`);
    }
  }
  return [...kinds];
}
