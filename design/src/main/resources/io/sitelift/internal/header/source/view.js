/* Describes the header as the window shows it now. */
import { entriesOf, isSearchField, numberOf, searchAddress, spokenName } from './entries.js';
import { describeArt, drawsArrow } from './graphics.js';
import { hexed, paintOf, shadowOf, webFonts } from './looks.js';
import { hiddenMenus, optionsMenu } from './menus.js';
import { inkOf, namedMenuButton, outerBox, piecesOf } from './pieces.js';
import { apart, around, boxOf, css, destination, family, handles, lineage, onShow } from './sight.js';

/** @typedef {import('./sight.js').Box} Box */
/** @typedef {import('./pieces.js').Piece} Piece */

const WIDEST_MARGIN_PX = 130;
const TOP_OF_PAGE_PX = 110;
const SCROLL_PX = 900;
const COVERED_SHARE = 0.6;

/** @type {Piece[]} */
let described = [];

/** @type {(elements: Element[]) => Element[]} */
function outermost(elements) {
  return [...new Set(elements)].filter((element) => !lineage(element).slice(1).some((one) => elements.includes(one)));
}

/** @param {string} selector */
export function matchCount(selector) {
  try {
    return { value: document.querySelectorAll(selector).length };
  } catch {
    return { value: -1 };
  }
}

/** @type {(piece: Piece) => number} */
function idOf(piece) {
  return numberOf(piece.controls.length === 1 ? piece.controls[0] : piece.element);
}

/**
 * A header that sticks often has a copy of itself lying on top of it.
 * @type {(pieces: Piece[]) => Piece[]}
 */
function withoutCopies(pieces) {
  const keys = pieces.map((piece) => [...piece.words.map((words) => words.text), piece.controls.map(destination).find(Boolean) ?? ''].join());
  const covers = (/** @type {Box} */ one, /** @type {Box} */ other) => apart(one, other).x < -one.width * COVERED_SHARE && apart(one, other).y < -one.height * COVERED_SHARE;
  return pieces.filter((piece, i) => !keys[i] || !pieces.slice(0, i).some((other, j) => keys[j] === keys[i] && covers(inkOf(piece), inkOf(other))));
}

/** @param {Piece} piece */
function describePiece(piece) {
  const text = piece.words.length ? around(piece.words.map((words) => words.box)) : undefined;
  const rtl = css(piece.element).direction === 'rtl';
  const leads = (/** @type {{ box: Box }} */ { box }) => !text || box.y + box.height <= text.y + 2 || (box.x + box.width / 2 < text.x + text.width / 2) !== rtl;
  const [lead, trail] = [piece.art.filter(leads), piece.art.filter((art) => !leads(art))];
  const control = piece.controls[0] ?? piece.element;
  const near = [...lineage(piece.element).slice(1, 3).filter((one) => !piece.list || lineage(one).slice(1).includes(piece.list)), ...family(piece.element)];
  const search = piece.field && (isSearchField(piece.field) || (piece.field.form?.querySelectorAll('input:not([type=hidden], [type=submit])').length ?? 1) === 1);
  return {
    id: idOf(piece),
    list: numberOf(piece.list ?? piece.element),
    box: outerBox(piece),
    runs: piece.words,
    lead: lead.length ? describeArt(lead) : null,
    trail: trail.length ? describeArt(trail) : null,
    href: search && piece.field ? searchAddress(piece.field) : piece.controls.map(destination).find(Boolean) ?? '',
    name: spokenName(control),
    paint: (piece.frame && paintOf(piece.frame)) ?? null,
    divider: piece.divider ?? '',
    signs: Object.entries({
      CONTROL: piece.controls.length > 0,
      SEARCH: search,
      ARROW: near.some(drawsArrow),
      LOGO: near.some((one) => /logo|brand|site-?(title|name)/i.test(handles(one))),
      CURRENT: near.some((one) => one.matches('[aria-current]:not([aria-current=false])') || /active|current|selected/i.test(one.getAttribute('class') ?? '')),
      MENU_BUTTON: piece.controls.every((one) => !/^[^#]+$/.test(one.getAttribute('href')?.replace(/^javascript:.*/, '') ?? '')) && near.some(namedMenuButton) && piece.words.every((words) => /men|nav|^\P{L}+$/iu.test(words.text)),
    }).filter(([, holds]) => holds).map(([sign]) => sign),
  };
}

/** @type {(roots: Element[], ink: Box) => Element[]} */
function surfacesOf(roots, ink) {
  return roots.flatMap(family).filter((element) => {
    const box = boxOf(element);
    const fits = box.y > ink.y - WIDEST_MARGIN_PX && box.y + box.height < ink.y + ink.height + WIDEST_MARGIN_PX;
    return fits && box.width > Math.min(ink.width, innerWidth) * 0.6 && onShow(element);
  });
}

/** @param {Element} element */
function describeSurface(element) {
  const style = css(element);
  const picture = /^url\("([^"]+)"\)$/.exec(style.backgroundImage)?.[1] ?? '';
  const fill = hexed(style.backgroundColor);
  return {
    box: boxOf(element),
    fill,
    opaque: fill.length === 7 || style.backgroundImage !== 'none',
    gradient: paintOf(element)?.background.includes('gradient') ? paintOf(element)?.background : '',
    picture,
    placement: `${style.backgroundPosition} / ${style.backgroundSize} ${style.backgroundRepeat}`,
    shadow: shadowOf(element),
  };
}

/** A phone's menu button may stand outside the header. */
function looseMenuButtons() {
  return family(document.body).filter((element) => {
    const box = boxOf(element);
    return box.y < TOP_OF_PAGE_PX && box.width < TOP_OF_PAGE_PX && box.height < TOP_OF_PAGE_PX && onShow(element) && namedMenuButton(element);
  });
}

/**
 * @param {string} selector the header's elements
 * @param {boolean} phone
 */
export function describeHeader(selector, phone) {
  const roots = outermost([...document.querySelectorAll(selector), ...(phone ? looseMenuButtons() : [])]);
  described = withoutCopies(roots.flatMap(piecesOf)).filter((piece) => piece.art.length || piece.field || piece.words.some((words) => /[\p{L}\p{N}\p{S}]/u.test(words.text)));
  const page = { url: location.href, title: document.title, rtl: css(roots[0] ?? document.body).direction === 'rtl', scripted: document.scripts.length > 0 };
  if (!described.length) return { ...page, area: { x: 0, y: 0, width: 0, height: 0 } };
  const ink = around(described.map(outerBox));
  const surfaces = surfacesOf(roots, ink);
  const all = around([ink, ...surfaces.map(boxOf)]);
  const top = all.y < TOP_OF_PAGE_PX && !piecesOf(document.body).some((piece) => inkOf(piece).y + inkOf(piece).height <= all.y) ? 0 : Math.max(0, Math.round(all.y));
  // The hidden parts of a header often lie beside the parts that show.
  const declared = (/** @type {Element} */ one) => one.matches('header, [role=banner]') && boxOf(one).height < all.height + WIDEST_MARGIN_PX;
  const scopes = outermost(roots.map((root) => lineage(root).findLast(declared) ?? root));
  const { menus, spare } = hiddenMenus(scopes, described);
  return {
    ...page,
    area: { x: 0, y: top, width: innerWidth, height: Math.round(all.y + all.height) - top },
    items: described.map((piece, i) => ({ ...describePiece(piece), menu: menus[i] ?? optionsMenu(piece) })),
    surfaces: surfaces.map(describeSurface),
    spare,
    links: scopes.flatMap(family).filter(destination).flatMap((link) => entriesOf(link, new Set())),
    overlays: roots.some((root) => [...lineage(root), ...surfaces].some((one) => /absolute|fixed/.test(css(one).position))),
  };
}

export function headerFonts() {
  return webFonts(described.flatMap((piece) => piece.words));
}

/** @param {boolean} away */
export function scrollAway(away) {
  // A short page could not show whether its header stays.
  document.documentElement.style.setProperty('min-height', away ? `${innerHeight + SCROLL_PX * 2}px` : '');
  scrollTo({ top: away ? SCROLL_PX + (described[0] ? boxOf(described[0].element).y : 0) : 0, behavior: 'instant' });
}

/** The items that are in the window now, themselves or as a copy that is pinned to its top. */
export function itemsInWindow() {
  const inWindow = (/** @type {Element} */ element) => Math.abs(element.getBoundingClientRect().y - 150) < 160 && onShow(element);
  const pinned = [...document.links].filter((link) => inWindow(link) && lineage(link).some((one) => css(one).position === 'fixed')).map(destination);
  const stays = (/** @type {Piece} */ piece) => inWindow(piece.element) || (pinned.length > 2 && piece.controls.some((control) => destination(control).length > 1 && pinned.includes(destination(control))));
  return { ids: scrollY ? described.filter(stays).map(idOf) : [] };
}

export function finishMotion() {
  for (const animation of document.getAnimations()) {
    if (animation.effect?.getComputedTiming().endTime === Infinity) animation.cancel();
    else if (animation.playbackRate) animation.finish();
  }
}
