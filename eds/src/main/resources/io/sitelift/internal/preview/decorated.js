const POLL_MS = 40;
const QUIET_MS = 150;
const CHROME_GRACE_MS = 2000;
const PICTURES_LIMIT_MS = 5000;
const UNFINISHED = '[data-section-status]:not([data-section-status=loaded]), [data-block-status]:not([data-block-status=loaded])';

/** @type {Element | null} */
let target = null;
/** @type {(() => void)[]} */
let undo = [];

/** @param {number} ms */
const pause = (ms) => new Promise((done) => setTimeout(done, ms));

/**
 * @param {() => boolean} test
 * @param {number} limit in milliseconds
 */
async function until(test, limit) {
  const end = performance.now() + limit;
  while (!test() && performance.now() < end) await pause(POLL_MS);
  return test();
}

/**
 * Waits until nothing within the element has changed for a moment. A carousel may never rest, so there is a limit.
 * @param {Element} element
 */
async function quiet(element) {
  let changed = performance.now();
  const observer = new MutationObserver(() => { changed = performance.now(); });
  observer.observe(element, { childList: true, subtree: true });
  await until(() => performance.now() - changed > QUIET_MS, CHROME_GRACE_MS);
  observer.disconnect();
}

/** @param {Iterable<Element>} elements */
const blockNames = (elements) => [...new Set([...elements].map((block) => block.getAttribute('data-block-name') ?? ''))].filter(Boolean);

/**
 * Waits for every section and block. The class "appear" comes before any of them has loaded, and the footer last.
 * @param {number} patience in milliseconds
 */
export async function decorated(patience) {
  const started = () => document.querySelector('main [data-section-status], main [data-block-status]') !== null
    || document.body?.classList.contains('appear');
  const finished = () => started() && !document.querySelector(UNFINISHED);
  if (await until(finished, patience)) {
    await until(() => !document.querySelector('body > footer:empty'), CHROME_GRACE_MS);
    await quiet(document.body);
    await until(finished, patience);
  }
  return { started: Boolean(started()), waiting: blockNames(document.querySelectorAll('[data-block-status=loading]')) };
}

/** @param {string} selector */
export async function reach(selector) {
  try {
    target = document.querySelector(selector);
  } catch {
    return { state: 'invalid', blocks: [] };
  }
  if (!target) return { state: 'missing', blocks: [] };
  const around = target.closest('[data-block-name]');
  const blocks = blockNames([...(around ? [around] : []), ...target.querySelectorAll('[data-block-name]')]);
  if (target.closest(UNFINISHED) || target.querySelector(UNFINISHED)) return { state: 'loading', blocks };
  for (const element of [...target.querySelectorAll('[data-block-name]'), target]) {
    element.scrollIntoView({ block: 'center', behavior: 'instant' });
    await pause(POLL_MS * 2);
  }
  return { state: 'found', blocks };
}

/**
 * Hides what floats over the page without being part of the element, such as a fixed header.
 * @param {Element} element
 */
function hideFloating(element) {
  for (const other of document.body.querySelectorAll('*')) {
    const floats = ['fixed', 'sticky'].includes(getComputedStyle(other).position);
    if (floats && other instanceof HTMLElement && !other.contains(element) && !element.contains(other)) {
      const before = other.style.opacity;
      other.style.opacity = '0';
      undo.push(() => { other.style.opacity = before; });
    }
  }
}

/** Readies what was reached for its picture, and gives its box on the page. */
export async function pose() {
  const none = { x: 0, y: 0, width: 0, height: 0 };
  if (!target) return none;
  const element = target;
  await quiet(element);
  const pictures = [...element.querySelectorAll('img')];
  pictures.forEach((picture) => { picture.loading = 'eager'; });
  await Promise.race([Promise.allSettled([document.fonts.ready, ...pictures.map((picture) => picture.decode())]), pause(PICTURES_LIMIT_MS)]);
  if (!element.isConnected || !element.checkVisibility({ visibilityProperty: true })) return none;
  hideFloating(element);
  // The picture is taken of the page as it lies when scrolled to its top.
  scrollTo({ top: 0, behavior: 'instant' });
  let box = element.getBoundingClientRect();
  if (box.height === 0) {
    // A header's own box is empty when its bar is fixed.
    const inner = [...element.querySelectorAll('*')].map((child) => child.getBoundingClientRect());
    box = inner.find((child) => child.height > 0 && child.width > 0) ?? box;
  }
  const x = Math.max(0, Math.floor(box.left + scrollX));
  const y = Math.max(0, Math.floor(box.top + scrollY));
  return { x, y, width: Math.ceil(box.right + scrollX) - x, height: Math.ceil(box.bottom + scrollY) - y };
}

export function relax() {
  undo.forEach((step) => step());
  undo = [];
}
