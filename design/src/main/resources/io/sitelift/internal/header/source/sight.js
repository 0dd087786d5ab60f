/* What a visitor sees of an element, and where. */

/** @typedef {{ x: number, y: number, width: number, height: number }} Box In pixels of the page. */

const LEAST_SHOWN_SHARE = 0.4;

/** @type {(element: Element, pseudo?: string) => CSSStyleDeclaration} */
export function css(element, pseudo) {
  return getComputedStyle(element, pseudo);
}

/**
 * The parent as the page is drawn, through slots and shadow roots.
 * @type {(node: Node) => Element | null}
 */
export function above(node) {
  const slot = node instanceof Element || node instanceof Text ? node.assignedSlot : null;
  return slot ?? (node.parentNode instanceof ShadowRoot ? node.parentNode.host : node.parentElement);
}

/** @type {(element: Element) => Node[]} */
export function below(element) {
  if (element.matches('script, style, noscript, template')) return [];
  const assigned = element instanceof HTMLSlotElement ? element.assignedNodes() : [];
  return assigned.length ? assigned : [...(element.shadowRoot ?? element).childNodes];
}

/**
 * The element and all below it.
 * @type {(element: Element) => Element[]}
 */
export function family(element) {
  return [element, ...below(element).flatMap((child) => (child instanceof Element ? family(child) : []))];
}

/**
 * The element and all above it, the nearest first.
 * @type {(element: Element | null) => Element[]}
 */
export function lineage(element) {
  return element ? [element, ...lineage(above(element))] : [];
}

/** @type {(rect: DOMRect) => Box} */
export function onPage(rect) {
  return { x: rect.x + scrollX, y: rect.y + scrollY, width: rect.width, height: rect.height };
}

/** @type {(element: Element) => Box} */
export function boxOf(element) {
  return onPage(element.getBoundingClientRect());
}

/** @type {(boxes: Box[]) => Box} */
export function around(boxes) {
  const x = Math.min(...boxes.map((box) => box.x));
  const y = Math.min(...boxes.map((box) => box.y));
  const right = Math.max(...boxes.map((box) => box.x + box.width));
  return { x, y, width: right - x, height: Math.max(...boxes.map((box) => box.y + box.height)) - y };
}

/**
 * The room between two boxes along each axis; negative where they overlap.
 * @type {(one: Box, other: Box) => { x: number, y: number }}
 */
export function apart(one, other) {
  const both = around([one, other]);
  return { x: both.width - one.width - other.width, y: both.height - one.height - other.height };
}

/** @type {(box: Box, frame: Box) => boolean} */
function mostlyIn(box, frame) {
  const room = apart(box, frame);
  const [width, height] = [Math.min(-room.x, box.width, frame.width), Math.min(-room.y, box.height, frame.height)];
  return width > 1 && height > 1 && width * height >= box.width * box.height * LEAST_SHOWN_SHARE;
}

/**
 * Whether a box that the element draws is on show: not hidden, clipped away or outside the page.
 * @type {(element: Element, box?: Box) => boolean}
 */
export function onShow(element, box = boxOf(element)) {
  if (!mostlyIn(box, { x: 0, y: 0, width: innerWidth, height: 1e6 })) return false;
  const line = lineage(element).filter((one) => css(one).display !== 'contents');
  if (!line[0].checkVisibility({ opacityProperty: true, visibilityProperty: true })) return false;
  let position = 'static';
  for (const one of line.filter((other) => !other.matches('html, body'))) {
    const style = css(one);
    if (/^rect\(([01]px,? ?){4}\)$/.test(style.clip) && /absolute|fixed/.test(style.position)) return false;
    if (/^inset\((0\w* 0\w* )?(50|100)%|^circle\(0/.test(style.clipPath)) return false;
    const escapes = position === 'fixed' || (position === 'absolute' && style.position === 'static');
    if (escapes && style.transform === 'none') continue;
    const clips = style.overflowY !== 'visible' && style.display !== 'inline';
    if (clips && !mostlyIn(box, boxOf(one))) return false;
    position = style.position;
  }
  return true;
}

/** @type {(text: string | null) => string} */
export function tidy(text) {
  return (text ?? '').replace(/[\u200b\ufeff\ue000-\uf8ff]/g, '').replace(/\s+/g, ' ').trim();
}

/**
 * The names that its author gave an element.
 * @type {(element: Element) => string}
 */
export function handles(element) {
  return ['id', 'class', 'aria-label', 'title', 'alt'].map((name) => element.getAttribute(name) ?? '').join(' ');
}

/**
 * Where a link leads; empty for what is no link, or runs a script.
 * @type {(element: Element | null | undefined) => string}
 */
export function destination(element) {
  if (!(element instanceof HTMLAnchorElement) || !element.hasAttribute('href')) return '';
  if (/^#!?$/.test(element.getAttribute('href')?.trim() ?? '')) return '#';
  return /^(javascript|data|vbscript|blob|file):/i.test(element.href) ? '' : element.href;
}
