// Ties the two pictures and the list together: pointing, filtering and keys.

/** @param {string} selector */
const all = (selector) => /** @type {HTMLElement[]} */ ([...document.querySelectorAll(selector)]);

const list = /** @type {HTMLElement} */ (document.getElementById('components'));
const rows = /** @type {HTMLDetailsElement[]} */ (all('.component'));
const boxes = all('.box');
const filters = all('[data-filter]');
/** @type {HTMLDetailsElement | undefined} */
let chosen;

/** @param {string | undefined} id */
const rowOf = (id) => rows.find((row) => row.dataset.id === id);

/** @param {string | undefined} id */
function mark(id) {
  for (const element of [...rows, ...boxes]) element.classList.toggle('marked', element.dataset.id === id);
}

/**
 * Scrolls the list alone, as scrollIntoView would move the picture from under the pointer.
 * @param {HTMLElement | undefined} row
 */
function reveal(row) {
  if (row && (row.offsetTop < list.scrollTop || row.offsetTop + row.offsetHeight > list.scrollTop + list.clientHeight)) {
    list.scrollTop = row.offsetTop;
  }
}

/** @param {string} type empty for all */
function filter(type) {
  for (const button of filters) button.setAttribute('aria-pressed', String(button.dataset.filter === type));
  for (const row of rows) row.hidden = type !== '' && row.dataset.type !== type && !row.dataset.holds?.split(' ').includes(type);
  for (const box of boxes) box.classList.toggle('veiled', Boolean(rowOf(box.dataset.id)?.hidden));
}

/** @param {HTMLElement} row */
function scrollToBox(row) {
  const besideThePictures = getComputedStyle(list.parentElement ?? list).position === 'sticky';
  const target = besideThePictures ? boxes.find((box) => box.dataset.id === row.dataset.id) : row;
  target?.scrollIntoView({ block: 'nearest' });
}

/**
 * @param {HTMLDetailsElement | undefined} row
 * @param {boolean} open
 */
function choose(row, open) {
  if (!row) return;
  if (row.hidden) filter('');
  if (open) for (const other of rows) other.open = other === row;
  row.querySelector('summary')?.focus({ preventScroll: true });
  chosen = row;
  mark(row.dataset.id);
  scrollToBox(row);
  reveal(row);
}

/** @param {number} by */
function step(by) {
  const shown = rows.filter((row) => !row.hidden);
  choose(shown[chosen ? shown.indexOf(chosen) + by : 0] ?? shown[by > 0 ? 0 : shown.length - 1], false);
}

for (const element of [...rows, ...boxes]) {
  element.addEventListener('mouseenter', () => mark(element.dataset.id));
  element.addEventListener('mouseleave', () => mark(chosen?.dataset.id));
}
for (const box of boxes) {
  box.addEventListener('mouseenter', () => reveal(rowOf(box.dataset.id)));
  box.addEventListener('click', () => choose(rowOf(box.dataset.id), true));
}
for (const row of rows) {
  row.addEventListener('focusin', () => {
    chosen = row;
    mark(row.dataset.id);
  });
  row.querySelector('summary')?.addEventListener('click', () => scrollToBox(row));
}
for (const button of filters) {
  button.addEventListener('click', () => filter(button.getAttribute('aria-pressed') === 'true' ? '' : (button.dataset.filter ?? '')));
}
for (const link of all('[data-show]')) {
  link.addEventListener('click', (event) => {
    event.preventDefault();
    choose(rowOf(link.dataset.show), true);
  });
}

const previous = () => document.getElementById('previous')?.click();
const next = () => document.getElementById('next')?.click();
/** @type {Record<string, (() => void) | undefined>} */
const KEYS = { ArrowLeft: previous, p: previous, ArrowRight: next, n: next, j: () => step(1), k: () => step(-1), Escape: () => filter('') };

addEventListener('keydown', (event) => {
  const typing = event.target instanceof Element && event.target.closest('form, pre');
  if (!typing && !event.altKey && !event.ctrlKey && !event.metaKey && !event.shiftKey) KEYS[event.key]?.();
});
addEventListener('load', () => choose(rowOf(location.hash.slice(1)), true));

// A part of the page's picture has no file to open, so it is enlarged in place.
for (const zoom of document.querySelectorAll('.zoom')) {
  const shrink = () => zoom.setAttribute('aria-expanded', 'false');
  zoom.addEventListener('click', () => zoom.setAttribute('aria-expanded', String(zoom.getAttribute('aria-expanded') === 'false')));
  zoom.addEventListener('blur', shrink);
  document.addEventListener('keydown', (event) => event.key === 'Escape' && shrink());
}
