/* Follows an overlay recipe, and writes down what the recorder's own dismissal did as one. */

/** @type {Map<Element, string>} */
const floating = new Map();

/** @type {(element: Element) => string} */
function selectorFor(element) {
  const names = [...element.classList].map((name) => `${element.localName}.${CSS.escape(name)}`);
  const own = [...(element.id ? [`#${CSS.escape(element.id)}`] : []), ...names].find((one) => document.querySelectorAll(one).length === 1);
  const parent = element.parentElement;
  if (own || !parent || element.matches('body')) return own ?? element.localName;
  return `${selectorFor(parent)} > :nth-child(${[...parent.children].indexOf(element) + 1})`;
}

/** Names what may be an overlay while it is still there. */
export function noteOverlays() {
  for (const element of document.querySelectorAll('body *')) {
    const lifted = /fixed|sticky/.test(getComputedStyle(element).position) || element.matches('dialog, [role=dialog], body > *, [id*=cookie i], [id*=consent i], [class*=cookie i], [class*=consent i]');
    if (lifted && element.checkVisibility({ visibilityProperty: true })) floating.set(element, selectorFor(element));
  }
}

export function dismissedOverlays() {
  const gone = [...floating.keys()].filter((element) => !element.checkVisibility({ visibilityProperty: true }));
  const outer = gone.filter((element) => !gone.some((other) => other !== element && other.contains(element)));
  return { selectors: outer.map((element) => floating.get(element)) };
}

/**
 * @param {string} selector
 * @param {'hide' | 'remove' | 'click'} action
 */
export function dismiss(selector, action) {
  for (const element of /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll(selector))) {
    if (action === 'click') element.click();
    else if (action === 'remove') element.remove();
    else element.style.setProperty('display', 'none', 'important');
  }
}
