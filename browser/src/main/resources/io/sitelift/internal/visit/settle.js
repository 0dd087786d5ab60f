/* Tells how far a page is, and drives the clock that clock.js has given it. */

const MOST_STEPS = 20000;
const LEAST_TEXT = 200;

/** @type {(name: string, detail?: number) => boolean} */
export function askClock(name, detail = 0) {
  return !window.dispatchEvent(new UIEvent(`sitelift-${name}`, { cancelable: true, detail }));
}

/** Lets the page's promises and messages run, without the least wait that a timer has. */
function breathe() {
  return new Promise((resolve) => {
    const channel = new MessageChannel();
    channel.port1.onmessage = resolve;
    channel.port2.postMessage(0);
  });
}

let loadAnnounced = false;

export function state() {
  const parsing = document.readyState === 'loading';
  // Asking for a box makes the browser lay the page out, which starts the requests for fonts and backgrounds.
  if (!parsing) document.documentElement?.getBoundingClientRect();
  const pictures = [...document.images].some((image) => !image.complete && image.loading !== 'lazy');
  return {
    contentType: document.contentType,
    parsing: parsing && !loadAnnounced,
    loading: !loadAnnounced && (document.readyState !== 'complete' || pictures || document.fonts.status === 'loading'),
    empty: parsing || (document.body?.innerText ?? '').length < LEAST_TEXT,
  };
}

/**
 * Resolves when the HTML is read, or after a while.
 * @param {number} milliseconds
 */
export function parsed(milliseconds) {
  return new Promise((resolve) => {
    if (document.readyState !== 'loading') resolve(true);
    document.addEventListener('readystatechange', () => resolve(true), { once: true });
    setTimeout(resolve, milliseconds);
  });
}

/** A page that was stopped gets no load event, and many show nothing before it. */
export function announceLoad() {
  if (!loadAnnounced) window.dispatchEvent(new Event('load'));
  loadAnnounced = true;
}

/** @param {number} milliseconds how much of the page's time {@link hurry} may skip */
export function lookAhead(milliseconds) {
  askClock('look-ahead', milliseconds);
}

/** Runs the timers that are due within the look-ahead, until one of them asks the network for something. */
export async function hurry() {
  await breathe();
  for (let step = 0; step < MOST_STEPS && askClock('step'); step++) {
    await breathe();
    if (askClock('requested')) return { done: false };
  }
  return { done: true };
}

/** Resolves once the browser has drawn a frame, and so has told the page's observers what is in view. */
export async function drawn() {
  await new Promise((resolve) => {
    requestAnimationFrame(resolve);
    // A window that is covered draws no frames.
    setTimeout(resolve, 500);
  });
  await breathe();
  await breathe();
}
