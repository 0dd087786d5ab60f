/* Logos and icons, however the page draws them. */
import { isClear, paintOf } from './looks.js';
import { around, boxOf, css, family, handles, onShow, tidy } from './sight.js';

/** @typedef {import('./sight.js').Box} Box */

/**
 * @typedef {object} Art
 * @property {Element[]} elements
 * @property {'whole' | 'before' | 'after' | 'backdrop'} part what of the elements draws it
 * @property {Box} box
 */

const ICON_FONT = /icon|awesome|symbols|glyph|fontello|icomoon|etmodules/i;
const PRESENTATION = ['fill', 'fill-opacity', 'fill-rule', 'stroke', 'stroke-width', 'stroke-opacity', 'stroke-linecap',
  'stroke-linejoin', 'stroke-dasharray', 'color', 'font-family', 'font-size', 'font-weight', 'text-anchor'];
const WIDEST_PICTURE_PX = 620;
const LARGEST_SHAPE_PX = 100;
const LARGEST_ARROW_PX = 16;

/** @type {(text: string, style: CSSStyleDeclaration) => boolean} */
export function isGlyph(text, style) {
  return /^[\ue000-\uf8ff\u{f0000}-\u{ffffd}\s]+$/u.test(text) || (ICON_FONT.test(style.fontFamily.split(',')[0]) && !/\S\s+\S/.test(text));
}

/**
 * The box that a picture fills: without its padding, unless that is painted.
 * @type {(picture: Element) => Box}
 */
export function pictureBox(picture) {
  const box = boxOf(picture);
  const [top, right, bottom, left] = ['top', 'right', 'bottom', 'left'].map((side) => parseFloat(css(picture).getPropertyValue(`padding-${side}`)) || 0);
  const inner = { x: box.x + left, y: box.y + top, width: box.width - left - right, height: box.height - top - bottom };
  return paintOf(picture) || inner.width < 1 || inner.height < 1 ? box : inner;
}

/** @type {(style: CSSStyleDeclaration) => boolean} */
function showsPicture(style) {
  return /url\(/.test(style.backgroundImage + style.maskImage);
}

/** @type {(element: Element, side: 'before' | 'after') => boolean} */
function hasPseudoIcon(element, side) {
  const style = css(element, `::${side}`);
  if (/^(none|normal)$/.test(style.content) || style.display === 'none' || style.opacity === '0' || style.visibility !== 'visible') return false;
  const text = /^"(.*?)"/.exec(style.content)?.[1].trim() ?? '';
  return style.content.startsWith('url(') || showsPicture(style) || (text !== '' && (isGlyph(text, style) || /^[^|/•·\\-]$/u.test(text)));
}

/**
 * Icons that the style sheet puts beside an element's content.
 * @type {(element: Element, content: Box) => Art[]}
 */
export function artBeside(element, content) {
  const box = boxOf(element);
  const style = css(element);
  const height = Math.min(box.height, Math.max(content.height, parseFloat(style.fontSize) * 1.2));
  const y = content.y + (content.height - height) / 2;
  const rooms = [content.x - box.x, box.x + box.width - content.x - content.width];
  /** @type {(part: Art['part'], right: boolean, most: number) => Art[]} */
  const at = (part, right, most) => {
    const width = Math.min(rooms[Number(right)], most);
    return width < 4 ? [] : [{ elements: [element], part, box: { x: right ? content.x + content.width : content.x - width, y, width, height } }];
  };
  const found = /** @type {const} */ (['before', 'after']).filter((side) => hasPseudoIcon(element, side)).flatMap((side) => {
    const right = (side === 'after') === (style.direction === 'ltr');
    const padding = parseFloat(right ? style.paddingRight : style.paddingLeft);
    const inFlow = css(element, `::${side}`).position !== 'absolute';
    return at(side, right, Math.min(height * 2.5, inFlow ? rooms[Number(right)] - padding : Infinity));
  });
  const small = box.width < WIDEST_PICTURE_PX && showsPicture(style) && style.backgroundRepeat === 'no-repeat' && Math.abs(rooms[0] - rooms[1]) > 10;
  return found.length || !small ? found : at('backdrop', rooms[1] > rooms[0], LARGEST_SHAPE_PX);
}

/**
 * Whether the style sheet draws a small arrow out of borders.
 * @type {(element: Element) => boolean}
 */
export function drawsArrow(element) {
  const style = css(element, '::after');
  const bordered = parseFloat(style.borderTopWidth) + parseFloat(style.borderBottomWidth) > 0;
  return style.content !== 'none' && style.display !== 'none' && style.opacity !== '0' && bordered && parseFloat(style.width) <= LARGEST_ARROW_PX;
}

/** @type {(style: CSSStyleDeclaration) => boolean} */
function drawsShape(style) {
  return !isClear(style.backgroundColor) || parseFloat(style.borderTopWidth) + parseFloat(style.borderBottomWidth) > 0 || style.backgroundImage !== 'none';
}

/**
 * What an element without content draws: an icon font's glyph, a background picture, or for a control any shape.
 * @type {(element: Element, control: boolean) => Art | undefined}
 */
export function artOfEmpty(element, control) {
  const box = boxOf(element);
  const glyph = hasPseudoIcon(element, 'before') || hasPseudoIcon(element, 'after');
  if (glyph || (showsPicture(css(element)) && box.width <= WIDEST_PICTURE_PX)) {
    const size = parseFloat(css(element, hasPseudoIcon(element, 'before') ? '::before' : '::after').fontSize);
    const [width, height] = glyph ? [box.width || size, Math.max(box.height, size)] : [box.width, box.height];
    const grown = { x: box.x, y: box.y - (box.height ? (height - box.height) / 2 : 0), width, height };
    return width <= WIDEST_PICTURE_PX && onShow(element, grown) ? { elements: [element], part: 'whole', box: grown } : undefined;
  }
  if (!control || box.width > LARGEST_SHAPE_PX * 2 || box.height > LARGEST_SHAPE_PX * 1.5 || !onShow(element)) return undefined;
  const shapes = family(element).filter((one) => drawsShape(css(one))
    || ['::before', '::after'].some((side) => css(one, side).content !== 'none' && drawsShape(css(one, side))));
  const inner = shapes.filter((one) => one !== element && one.checkVisibility() && boxOf(one).width > 0);
  if (!inner.length) return shapes.includes(element) ? { elements: [element], part: 'whole', box } : undefined;
  // A single bar's pseudo-elements, which have no box of their own, draw the bars above and below it.
  const bars = around(inner.map(boxOf));
  return { elements: inner, part: 'whole', box: bars.height < 6 ? { ...bars, y: bars.y - 10, height: bars.height + 20 } : bars };
}

/** @type {(from: Element, to: Element, parent: CSSStyleDeclaration | undefined) => void} */
function copyPresentation(from, to, parent) {
  const style = css(from);
  for (const name of PRESENTATION.filter((one) => !/^(font|text)/.test(one) || from.matches('text, tspan'))) {
    const value = style.getPropertyValue(name);
    if (!parent || to.hasAttribute(name) || value !== parent.getPropertyValue(name) || from.matches('text')) to.setAttribute(name, value);
  }
  if (parent && style.display === 'none' && !from.matches('defs, symbol')) to.setAttribute('display', 'none');
  if (style.opacity !== '1') to.setAttribute('opacity', style.opacity);
  to.getAttributeNames().filter((name) => /^(class|style|data-.*)$/.test(name)).forEach((name) => to.removeAttribute(name));
  if (from.matches('defs, symbol, clipPath, mask, linearGradient, radialGradient')) return;
  [...from.children].forEach((child, i) => copyPresentation(child, to.children[i], style));
}

/**
 * An inline SVG as a file that looks the same without the page; empty where it needs other files.
 * @type {(svg: SVGSVGElement, box: Box) => string}
 */
function standalone(svg, box) {
  const copy = /** @type {SVGSVGElement} */ (svg.cloneNode(true));
  copyPresentation(svg, copy, undefined);
  const borrowed = document.createElementNS(svg.namespaceURI, 'defs');
  for (const [, id] of copy.outerHTML.matchAll(/(?:href="|url\((?:&quot;)?)#([^")&]+)/g)) {
    const selector = `#${CSS.escape(id)}`;
    const target = document.querySelector(selector);
    if (target && !copy.querySelector(selector) && !borrowed.querySelector(selector)) borrowed.append(target.cloneNode(true));
  }
  if (borrowed.children.length) copy.prepend(borrowed);
  if (copy.querySelector('foreignObject') || /href="(?!#|data:)/.test(copy.outerHTML)) return '';
  copy.setAttribute('width', box.width.toFixed(2));
  copy.setAttribute('height', box.height.toFixed(2));
  return new XMLSerializer().serializeToString(copy);
}

/** @type {(element: Element) => string} */
export function nameOfArt(element) {
  const file = element instanceof HTMLImageElement && !element.currentSrc.startsWith('data:') ? element.currentSrc : '';
  const named = [...handles(element).matchAll(/\b(?:fa|bi|icon|ti|lni|mdi)-(?!solid|regular|brands|fw|lg|\dx)([a-z][\w-]+)/g)].pop()?.[1];
  return named ?? tidy(/([^/.]*)[^/]*$/.exec(file.split(/[?#]/)[0])?.[1] ?? '');
}

/**
 * Describes art, and marks it for {@link showOnlyArt}.
 * @param {Art[]} pieces what together makes one logo or icon
 */
export function describeArt(pieces) {
  const box = around(pieces.map((art) => art.box));
  pieces.forEach((art) => art.elements.forEach((element) => element.setAttribute(`data-sitelift-art-${art.part}`, '')));
  const [element] = pieces[0].elements;
  const style = css(element);
  const plain = pieces.length === 1 && style.filter === 'none' && style.transform === 'none' && (parseFloat(style.paddingLeft) === 0 || !paintOf(element));
  const file = plain && element instanceof HTMLImageElement && element.naturalWidth > 0 && style.borderTopLeftRadius === '0px';
  return {
    box,
    source: file ? element.currentSrc : '',
    markup: plain && element instanceof SVGSVGElement ? standalone(element, box) : '',
    fit: file && /^(contain|cover)$/.test(style.objectFit) ? style.objectFit : 'fill',
    name: nameOfArt(element),
    broken: element instanceof HTMLImageElement && element.naturalWidth === 0,
  };
}

const artOnly = new CSSStyleSheet();

/**
 * Hides all but the logos and icons, so that a picture shows them on a clear ground.
 * @param {boolean} only
 */
export function showOnlyArt(only) {
  // Each ":not(#_)" outranks an id in the page's own rules.
  const strong = ':not(#_):not(#_):not(#_)';
  artOnly.replaceSync(only ? `${strong}, ${strong}::before, ${strong}::after { transition: none !important }
    ${strong} { visibility: hidden !important } :is(html, body)${strong} { background: none !important }
    :is([data-sitelift-art-whole], [data-sitelift-art-whole] *, [data-sitelift-art-backdrop])${strong},
    [data-sitelift-art-before]${strong}::before, [data-sitelift-art-after]${strong}::after { visibility: visible !important }
    [data-sitelift-art-backdrop]${strong} { color: transparent !important; background-color: transparent !important }`
    : `${strong}, ${strong}::before, ${strong}::after { transition: none !important }`);
  if (!document.adoptedStyleSheets.includes(artOnly)) document.adoptedStyleSheets = [...document.adoptedStyleSheets, artOnly];
}
