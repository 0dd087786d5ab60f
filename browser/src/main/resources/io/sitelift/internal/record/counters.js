/* Some counters run only while they are in view, and fall back to zero when they leave it. */

const FIGURE = /^\D{0,3}\d[\d\s.,']*\D{0,4}$/;

/** @type {Map<Element, string>} */
const highest = new Map();
let rising = false;

/** @param {string} text */
const valueOf = (text) => Number(text.replace(/\D/g, ''));

export function watchCounters() {
  new MutationObserver((changes) => {
    for (const { target } of changes) {
      const element = target instanceof Element ? target : target.parentElement;
      const text = element?.childNodes.length === 1 && element.childElementCount === 0 ? (element.textContent ?? '').trim() : '';
      if (element && FIGURE.test(text) && valueOf(text) > valueOf(highest.get(element) ?? '0')) {
        highest.set(element, text);
        rising = true;
      }
    }
  }).observe(document, { subtree: true, childList: true, characterData: true });
}

/** Whether a figure has risen since the last time that this was asked. */
export function isCounting() {
  const answer = rising;
  rising = false;
  return answer;
}

export function restoreCounters() {
  for (const [element, text] of highest) {
    if (element.firstChild instanceof Text && valueOf(element.firstChild.data) === 0) element.firstChild.data = text;
  }
}
