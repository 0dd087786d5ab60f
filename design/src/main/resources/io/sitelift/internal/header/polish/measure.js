/* Measures and tries out the generated header. */

const LIMIT_MS = 5000;

/** @type {(element: Element) => { x: number, y: number, width: number, height: number }} */
function placeOf(element) {
  const box = element.getBoundingClientRect();
  const x = element.closest('[dir=rtl]') ? innerWidth - box.right : box.x;
  return { x, y: box.y + scrollY, width: box.width, height: box.height };
}

/** @param {Promise<unknown>[]} promises */
function patiently(promises) {
  return Promise.race([Promise.allSettled(promises), new Promise((done) => { setTimeout(done, LIMIT_MS); })]);
}

/**
 * Puts another style sheet in place of the header's.
 * @param {string} address
 */
export async function restyle(address) {
  const old = document.querySelector('link[href*="/blocks/header/header"]');
  const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href: address });
  const loaded = new Promise((done) => { link.onload = done; link.onerror = done; });
  old?.after(link);
  await patiently([loaded]);
  old?.remove();
}

export async function measure() {
  // The header rearranges itself in the frame after a change of width.
  await new Promise((done) => { requestAnimationFrame(() => requestAnimationFrame(done)); });
  const pictures = [...document.querySelectorAll('header .nav-bar .nav-entry img')];
  await patiently([document.fonts.ready, ...pictures.map((picture) => /** @type {HTMLImageElement} */ (picture).decode())]);
  return {
    rows: [...document.querySelectorAll('header .nav-row')].map(placeOf),
    groups: [...document.querySelectorAll('header .nav-bar > .nav-group')].map((group) => ({
      name: group.classList[1].replace('nav-', ''),
      boxes: [...group.querySelectorAll('.nav-entry')].map(placeOf),
    })),
  };
}

/** The addresses that a visitor can reach through the header. */
export function addresses() {
  const links = [...document.querySelectorAll('header a')].map((link) => link.getAttribute('href') ?? '');
  return { values: links };
}

/**
 * Focuses the first button that opens something and is on show.
 * @param {string} selector
 */
export function focusButton(selector) {
  const buttons = /** @type {HTMLElement[]} */ ([...document.querySelectorAll(`header ${selector}[aria-expanded]`)]);
  const button = buttons.find((one) => one.checkVisibility());
  button?.focus();
  return { value: Boolean(button) };
}

/** Whether the focused button says that it is open, and whether what it controls is on show. */
export async function disclosure() {
  const button = document.activeElement;
  const panel = document.getElementById(button?.getAttribute('aria-controls') ?? '');
  const shown = Boolean(panel?.checkVisibility());
  if (shown) await patiently([...(panel?.querySelectorAll('img') ?? [])].map((picture) => Object.assign(picture, { loading: 'eager' }).decode()));
  return { announced: button?.getAttribute('aria-expanded') === 'true', shown, bottom: shown ? panel?.getBoundingClientRect().bottom : 0 };
}
