/* Holds a page of the new site still, and says where its looks lie. */

const LOADING_LIMIT_MS = 5000;

/** Gives the page's height. */
export async function holdStill() {
  const pictures = [...document.images];
  for (const picture of pictures) picture.loading = 'eager';
  const loaded = Promise.allSettled(pictures.map((picture) => picture.decode())).then(() => document.fonts.ready);
  await Promise.race([loaded, new Promise((done) => { setTimeout(done, LOADING_LIMIT_MS); })]);
  // As in the old page's record: a picture of the whole page has no window for a background to be fixed to.
  for (const box of document.querySelectorAll('.arranged, .arranged *')) /** @type {HTMLElement} */ (box).style.backgroundAttachment = 'scroll';
  for (const video of document.querySelectorAll('video')) video.pause();
  for (const animation of document.getAnimations()) {
    if (animation.effect?.getComputedTiming().endTime === Infinity) animation.cancel();
    else animation.finish();
  }
  return { height: document.documentElement.scrollHeight };
}

/**
 * A section that has no box of its own lies where its children do.
 * @param {Element} element
 */
function pageBox(element) {
  const contents = document.createRange();
  contents.selectNodeContents(element);
  const own = element.getBoundingClientRect();
  const box = own.height > 0 ? own : contents.getBoundingClientRect();
  return { x: Math.round(box.left), y: Math.round(box.top + scrollY), width: Math.round(box.width), height: Math.round(box.height) };
}

/**
 * For each selector, the boxes of its matches in the page's order.
 * @param {string[]} selectors
 */
export function lookBoxes(selectors) {
  const matches = (/** @type {string} */ selector) => [...document.querySelectorAll(selector)].filter((element) => !element.closest('header'));
  return { boxes: selectors.map((selector) => matches(selector).map(pageBox)) };
}
