const APPEAR_LIMIT_MS = 2500;
const TICK_MS = 50;
// These follow from an element's content and from the height of the page.
const GEOMETRY = /^(--|(inline|block)-size$|(width|height)$|(transform|perspective)-origin$)/;

/** @param {string} name */
const blocksNamed = (name) => [...document.querySelectorAll(`[data-block-name="${CSS.escape(name)}"]`)];

/**
 * Waits for a block that a rule builds, and follows the sample's links if it does not come by itself.
 * @param {string} name
 */
export async function provoke(name) {
  // The link is only bait for the page's own listeners, which hear of the click first.
  addEventListener('click', (event) => event.preventDefault());
  if (blocksNamed(name).length === 0) document.querySelectorAll('a[data-sitelift-trigger]').forEach((link) => link instanceof HTMLElement && link.click());
  const end = performance.now() + APPEAR_LIMIT_MS;
  while (!blocksNamed(name).some((block) => block.getAttribute('data-block-status') === 'loaded') && performance.now() < end) {
    await new Promise((done) => { setTimeout(done, TICK_MS); });
  }
}

/**
 * @param {string} name
 * @param {string[]} variables
 */
export function measure(name, variables) {
  const blocks = blocksNamed(name);
  const elements = blocks.flatMap((block) => [block, ...block.querySelectorAll('*')]);
  const shown = elements.filter((element) => element.checkVisibility({ visibilityProperty: true })).map((element) => element.getBoundingClientRect());
  const styles = elements.map((element) => getComputedStyle(element));
  const loads = /** @type {PerformanceResourceTiming[]} */ (performance.getEntriesByType('resource'));
  return {
    instances: blocks.length,
    visible: shown.some(({ width, height }) => width > 0 && height > 0),
    overflow: Math.max(0, document.documentElement.scrollWidth - innerWidth),
    unresolved: variables.filter((variable) => styles.every((style) => style.getPropertyValue(variable) === '')),
    code: loads
      .map((load) => ({ address: new URL(load.name), bytes: load.decodedBodySize }))
      .filter(({ address }) => address.origin === location.origin && /\.(m?js|css)$/.test(address.pathname))
      .map(({ address, bytes }) => ({ path: address.pathname.slice(1), bytes })),
  };
}

/** The text and the computed styles of the content that stands around the block. */
export async function around() {
  await document.fonts.ready;
  const elements = [...document.querySelectorAll('[data-sitelift-around] *')];
  return {
    elements: elements.map((element) => {
      const style = getComputedStyle(element);
      const look = [...style].filter((property) => !GEOMETRY.test(property)).map((property) => `${property}: ${style.getPropertyValue(property)}`);
      const width = style.display.startsWith('inline') ? [] : [`width: ${Math.round(element.getBoundingClientRect().width)}px`];
      return { tag: element.localName, look: [`text: ${element.textContent?.trim()}`, ...look, ...width] };
    }),
  };
}
