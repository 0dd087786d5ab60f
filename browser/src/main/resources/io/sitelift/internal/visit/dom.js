/* What all of the recorder's scripts share. They run in a world of their own, out of the page's reach. */

export const SITE_CHROME = 'header, nav, footer, [role=banner], [role=navigation], [role=contentinfo]';

/**
 * Every element below a root, those in open shadow roots too.
 * @param {ParentNode} [root]
 * @param {HTMLElement[]} [found]
 */
export function everyElement(root = document, found = []) {
  if (root instanceof Element && root.shadowRoot) everyElement(root.shadowRoot, found);
  for (const element of root.querySelectorAll('*')) {
    found.push(/** @type {HTMLElement} */ (element));
    if (element.shadowRoot) everyElement(element.shadowRoot, found);
  }
  return found;
}

/** The document and its open shadow roots. */
export function everyRoot() {
  return [document, ...everyElement().flatMap((element) => element.shadowRoot ?? [])];
}

/** @type {(selector: string) => HTMLElement[]} */
export function findAll(selector) {
  return everyRoot().flatMap((root) => /** @type {HTMLElement[]} */ ([...root.querySelectorAll(selector)]));
}

/** @type {(element: Element) => HTMLElement | null} */
export function parentOf(element) {
  const parent = element.parentNode;
  return parent instanceof ShadowRoot ? /** @type {HTMLElement} */ (parent.host) : element.parentElement;
}

/** @type {(outer: Element, inner: Element | null) => boolean} */
export function holds(outer, inner) {
  let element = inner;
  while (element && element !== outer) element = parentOf(element);
  return element === outer;
}

/** @param {Element} element */
export function isShown(element) {
  return element.checkVisibility({ opacityProperty: true, visibilityProperty: true });
}

/**
 * The visible text, that of shadow roots too.
 * @param {HTMLElement} element
 */
export function textOf(element) {
  const shadowed = [element, ...everyElement(element)]
    .flatMap((host) => /** @type {HTMLElement[]} */ ([...(host.shadowRoot?.children ?? [])]))
    .filter(isShown);
  return [element, ...shadowed].map((part) => part.innerText ?? '').join(' ').replace(/\s+/g, ' ').trim();
}

/**
 * Notes an attribute's value before it is changed, so that the record can hold the page as it was served.
 * @type {(element: Element, name: string) => void}
 */
export function remember(element, name) {
  const note = `data-sitelift-was-${name}`;
  if (element.hasAttribute(note)) return;
  element.setAttribute(note, element.hasAttribute(name) ? `=${element.getAttribute(name)}` : '');
}

/** @type {(element: Element, name: string, value: string) => void} */
export function changeAttribute(element, name, value) {
  remember(element, name);
  element.setAttribute(name, value);
}

/**
 * Sets styles through the CSSOM, which a content security policy allows.
 * @type {(element: HTMLElement, styles: Record<string, string>) => void}
 */
export function force(element, styles) {
  if (!element.style) return;
  remember(element, 'style');
  for (const [name, value] of Object.entries({ transition: 'none', ...styles })) {
    element.style.setProperty(name, value, 'important');
  }
}

export function pageHeight() {
  return Math.max(innerHeight, document.scrollingElement?.scrollHeight ?? 0, document.documentElement.scrollHeight);
}
