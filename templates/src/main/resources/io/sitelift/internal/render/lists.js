// Search, filters and paging for the long lists. A `.finder` names its list in `data-for`. Rows past the first screenful
// wait as inert text in `#<list>-rest`, so that a report of many thousand pages opens without building them. The cells
// of the row `#<list>-totals` count the matching rows that have something in their column.
const STEP = 200;

/** @typedef {{ element: HTMLElement, heading: boolean, words: string, keys: string[] }} Row */

const controls = /** @type {(HTMLInputElement | HTMLSelectElement)[]} */ ([...document.querySelectorAll('.finder :is(input, select)')]);

/** Each list's way to bring back the hidden element that has an id. @type {((id: string) => void)[]} */
const revealers = [];

/**
 * @param {HTMLElement | null} totals
 * @param {Row[]} matches
 */
function count(totals, matches) {
  for (const cell of totals?.querySelectorAll('td') ?? []) {
    cell.textContent = matches.filter(({ element }) => element.children[cell.cellIndex]?.textContent).length.toLocaleString('en');
  }
}

/** @param {HTMLElement} finder */
function connect(finder) {
  const list = /** @type {HTMLElement} */ (document.getElementById(finder.dataset.for ?? ''));
  const search = /** @type {HTMLInputElement} */ (finder.querySelector('input'));
  const status = /** @type {HTMLOutputElement} */ (finder.querySelector('output'));
  const filters = [...finder.querySelectorAll('select')];
  const more = document.getElementById(`${list.id}-more`);
  /** @type {Row[] | undefined} */
  let rows;
  let limit = STEP;

  function readRows() {
    const rest = document.createElement('template');
    rest.innerHTML = document.getElementById(`${list.id}-rest`)?.textContent ?? '';
    return /** @type {HTMLElement[]} */ ([...list.children, ...rest.content.children]).map((element) => ({
      element,
      heading: element.classList.contains('group'),
      words: `${element.textContent} ${element.dataset.words ?? ''}`.toLowerCase(),
      keys: (element.dataset.keys ?? '').split(' '),
    }));
  }

  function show() {
    rows ??= readRows();
    const words = search.value.toLowerCase().split(/\s+/);
    const keys = filters.map((filter) => filter.value).filter(Boolean);
    const shown = [];
    const matches = [];
    let heading;
    for (const row of rows) {
      if (row.heading) {
        heading = row.element;
      } else if (words.every((word) => row.words.includes(word)) && keys.every((key) => row.keys.includes(key)) && matches.push(row) <= limit) {
        if (heading) shown.push(heading);
        heading = undefined;
        shown.push(row.element);
      }
    }
    list.replaceChildren(...shown);
    const total = matches.length.toLocaleString('en');
    status.value = matches.length > limit ? `The first ${limit.toLocaleString('en')} of ${total}` : `${total} found`;
    if (more) more.hidden = matches.length <= limit;
    count(document.getElementById(`${list.id}-totals`), matches);
  }

  revealers.push((id) => {
    rows ??= readRows();
    const index = rows.findIndex(({ element }) => element.id === id || element.querySelector(`#${CSS.escape(id)}`));
    if (index < 0) return;
    for (const control of [search, ...filters]) control.value = '';
    limit = STEP * Math.ceil((index + 1) / STEP);
    show();
  });
  finder.addEventListener('input', () => {
    limit = STEP;
    show();
  });
  more?.addEventListener('click', () => {
    limit += STEP;
    show();
  });
}

/** @param {string[]} values one for each control */
function apply(values) {
  const changed = controls.filter((control, index) => control.value !== values[index]);
  controls.forEach((control, index) => { control.value = values[index] ?? ''; });
  for (const control of changed) control.dispatchEvent(new Event('input', { bubbles: true }));
}

function remember() {
  history.replaceState({ filters: controls.map(({ value }) => value) }, '');
}

/** The filter that a link from another report asks for. */
function asked() {
  const wanted = new URLSearchParams(location.search).get('show') ?? '';
  const filter = controls.find((control) => control instanceof HTMLSelectElement && [...control.options].some(({ value }) => value === wanted));
  return controls.map((control) => (control === filter ? wanted : ''));
}

/**
 * Clears the filters that hide a link's target.
 * @param {string} hash
 */
function reveal(hash) {
  const id = hash.slice(1);
  if (!id || document.getElementById(id)) return;
  for (const revealer of revealers) revealer(id);
}

/** A place in the history that has been seen gets its filters back, and a new one shows what it points at. */
function arrive() {
  if (history.state?.filters) {
    apply(history.state.filters);
  } else if (!document.getElementById(location.hash.slice(1))) {
    reveal(location.hash);
    document.getElementById(location.hash.slice(1))?.scrollIntoView();
  }
  remember();
}

for (const finder of document.querySelectorAll('.finder[data-for]')) connect(/** @type {HTMLElement} */ (finder));

// After Back, a browser would put the words back by itself, and tell no script.
for (const control of controls) control.autocomplete = 'off';
if (!history.state?.filters) apply(asked());
arrive();
addEventListener('popstate', arrive);
addEventListener('input', remember);
addEventListener('click', ({ target }) => {
  const hash = target instanceof Element ? target.closest('a[href^="#"]')?.getAttribute('href') : undefined;
  if (!hash) return;
  // The target must be there before the browser looks for it. The place that is left keeps its filters for Back.
  reveal(hash);
  if (hash === location.hash) remember();
});

// Paper has no way to unfold a list of pages.
addEventListener('beforeprint', () => {
  for (const folded of document.querySelectorAll('.pages details')) folded.setAttribute('open', '');
});
