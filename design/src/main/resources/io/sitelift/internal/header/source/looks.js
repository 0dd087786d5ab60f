/* Computed styles, in the form that a style sheet can take. */
import { css, lineage } from './sight.js';

/**
 * @typedef {object} Look How text is set.
 * @property {string} family
 * @property {number} size
 * @property {number} weight
 * @property {boolean} italic
 * @property {string} color
 * @property {number} letterSpacing
 * @property {string} transform
 * @property {boolean} underlined
 */

/** @typedef {{ background: string, borderWidth: number, borderColor: string, radius: number, shadow: string }} Paint */

const COLOUR = /\b(?:rgba?|color|oklch|oklab|lab|lch)\([^()]*\)/g;
const brush = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });

/**
 * The value with each colour in hexadecimal, whichever colour space it was given in.
 * @type {(value: string) => string}
 */
export function hexed(value) {
  return value.replace(COLOUR, (colour) => {
    const plain = colour.startsWith('rgb') ? colour.match(/[\d.]+/g)?.map(Number) : undefined;
    let parts = plain ? [...plain.slice(0, 3), Math.round((plain[3] ?? 1) * 255)] : [];
    if (!plain && brush) {
      brush.clearRect(0, 0, 1, 1);
      brush.fillStyle = colour;
      brush.fillRect(0, 0, 1, 1);
      parts = [...brush.getImageData(0, 0, 1, 1).data];
    }
    return `#${parts.slice(0, parts[3] === 255 ? 3 : 4).map((part) => part.toString(16).padStart(2, '0')).join('')}`;
  });
}

/** @type {(colour: string) => boolean} */
export function isClear(colour) {
  return /^#.{6}00$/.test(hexed(colour));
}

/** @type {(element: Element, pseudo?: string) => Look} */
export function lookOf(element, pseudo) {
  const style = css(element, pseudo);
  const line = lineage(element);
  const opacity = line.reduce((product, one) => product * Number(css(one).opacity), 1);
  const colour = hexed(style.color);
  const faded = colour.length === 7 && opacity > 0.2 && opacity < 1;
  return {
    family: style.fontFamily,
    size: parseFloat(style.fontSize),
    weight: Number(style.fontWeight),
    italic: style.fontStyle !== 'normal',
    color: faded ? colour + Math.round(opacity * 255).toString(16) : colour,
    letterSpacing: parseFloat(style.letterSpacing) || 0,
    transform: style.textTransform,
    underlined: line.slice(0, 3).some((one) => css(one).textDecorationLine.includes('underline')),
  };
}

/**
 * The fill and the outline of a box; nothing where it has neither.
 * @type {(element: Element) => Paint | undefined}
 */
export function paintOf(element) {
  const style = css(element);
  const sides = ['top', 'right', 'bottom', 'left'].map((side) => parseFloat(style.getPropertyValue(`border-${side}-width`)));
  const outlined = Math.min(...sides) > 0 && !isClear(style.borderLeftColor);
  const gradient = /^[a-z-]*gradient\((?!.*url)/.test(style.backgroundImage) && style.backgroundSize === 'auto'
    && !(style.backgroundImage.match(COLOUR) ?? []).every(isClear);
  const fill = isClear(style.backgroundColor) ? '' : style.backgroundColor;
  if (!outlined && !gradient && !fill) return undefined;
  const radius = parseFloat(style.borderTopLeftRadius) || 0;
  return {
    background: hexed(gradient ? style.backgroundImage : fill),
    borderWidth: outlined ? Math.min(...sides) : 0,
    borderColor: outlined ? hexed(style.borderLeftColor) : '',
    radius: Math.min(999, style.borderTopLeftRadius.endsWith('%') && radius >= 50 ? 999 : radius),
    shadow: shadowOf(element),
  };
}

/** @type {(element: Element) => string} */
export function shadowOf(element) {
  const layers = hexed(css(element).boxShadow).split(', ');
  return layers.filter((layer) => layer !== 'none' && !/^#.{6}00 /.test(layer)).join(', ');
}

/**
 * The colour of a line at one side only, such as stands between the entries of a menu.
 * @type {(element: Element) => string}
 */
export function dividerOf(element) {
  const style = css(element);
  if (parseFloat(style.borderTopWidth) > 0) return '';
  const side = ['left', 'right'].find((one) => parseFloat(style.getPropertyValue(`border-${one}-width`)) > 0);
  const colour = side ? style.getPropertyValue(`border-${side}-color`) : '';
  return colour && !isClear(colour) ? hexed(colour) : '';
}

/** @type {(sheet: CSSStyleSheet | CSSGroupingRule | null, base: string) => { family: string, url: string }[]} */
function facesIn(sheet, base) {
  try {
    const from = (sheet instanceof CSSStyleSheet && sheet.href) || base;
    return [...(sheet?.cssRules ?? [])].flatMap((rule) => {
      if (rule instanceof CSSImportRule) return facesIn(rule.styleSheet, from);
      if (!(rule instanceof CSSFontFaceRule)) return rule instanceof CSSGroupingRule ? facesIn(rule, from) : [];
      const file = /url\("([^"]+)"\)/.exec(rule.style.getPropertyValue('src'))?.[1];
      const url = file?.startsWith('data:') ? from : new URL(file ?? '', from).href;
      return file ? [{ family: rule.style.getPropertyValue('font-family').replace(/["']/g, ''), url }] : [];
    });
  } catch {
    // The rules of another origin's sheet are closed to scripts.
    return [];
  }
}

/**
 * How wide the words in a sans-serif family are, as a share of their width in Arial; 1 if there are none.
 * @type {(name: string, words: { text: string, look: Look }[]) => number}
 */
function widthBesideArial(name, words) {
  const ruler = document.createElement('canvas').getContext('2d');
  const own = words.filter(({ look }) => look.family.replace(/["']/g, '').split(',')[0] === name && !/ (serif|monospace)$/.test(look.family));
  if (!ruler || !own.length) return 1;
  const widthIn = (/** @type {string} */ stack) => own.reduce((sum, { text, look }) => {
    ruler.font = `${look.italic ? 'italic' : ''} ${look.weight} ${look.size}px ${stack}`;
    return sum + ruler.measureText(look.transform === 'uppercase' ? text.toUpperCase() : text).width;
  }, 0);
  return widthIn(`"${name}", Arial`) / widthIn('Arial') || 1;
}

/**
 * The page's web fonts, each with the address that declares or holds it.
 * @param {{ text: string, look: Look }[]} words the header's
 * @returns {{ fonts: { family: string, source: string, loaded: boolean, relativeWidth: number }[] }}
 */
export function webFonts(words) {
  const faces = [...document.styleSheets].flatMap((sheet) => facesIn(sheet, document.baseURI));
  const fetched = performance.getEntriesByType('resource').map((entry) => entry.name);
  const all = [...document.fonts].map((face) => ({ family: face.family.replace(/["']/g, ''), loaded: face.status === 'loaded' }));
  const letters = (/** @type {string} */ text) => text.toLowerCase().replace(/%20|[^a-z]/g, '');
  const fonts = [...new Set(all.map((face) => face.family))].map((name) => ({
    family: name,
    source: faces.find((face) => face.family === name)?.url
      ?? fetched.find((url) => /font|typekit/i.test(url) && letters(url).includes(letters(name)))
      ?? fetched.find((url) => /font|typekit/i.test(new URL(url).host))
      ?? '',
    loaded: all.some((face) => face.family === name && face.loaded),
    relativeWidth: widthBesideArial(name, words),
  }));
  return { fonts };
}
