// Search, filters and paging for the long lists. A `.finder` names its list in `data-for`. Rows past the first screenful
// wait as inert text in `#<list>-rest`, so that a report of many thousand pages opens without building them.

const STEP = 200;

/** @param {HTMLElement} finder */
function connect(finder) {
  const list = /** @type {HTMLElement} */ (document.getElementById(finder.dataset.for ?? ''));
  const search = /** @type {HTMLInputElement} */ (finder.querySelector('input'));
  const status = /** @type {HTMLOutputElement} */ (finder.querySelector('output'));
  const filters = [...finder.querySelectorAll('select')];
  const more = document.getElementById(`${list.id}-more`);
  /** @type {{ element: HTMLElement, heading: boolean, words: string, keys: string[] }[] | undefined} */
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
    let heading;
    let matches = 0;
    for (const row of rows) {
      if (row.heading) {
        heading = row.element;
      } else if (words.every((word) => row.words.includes(word)) && keys.every((key) => row.keys.includes(key)) && ++matches <= limit) {
        if (heading) shown.push(heading);
        heading = undefined;
        shown.push(row.element);
      }
    }
    list.replaceChildren(...shown);
    const total = matches.toLocaleString('en');
    status.value = matches > limit ? `The first ${limit.toLocaleString('en')} of ${total}` : `${total} found`;
    if (more) more.hidden = matches <= limit;
  }

  finder.addEventListener('input', () => {
    limit = STEP;
    show();
  });
  more?.addEventListener('click', () => {
    limit += STEP;
    show();
  });

  const wanted = new URLSearchParams(location.search).get('show');
  const filter = filters.find(({ options }) => [...options].some(({ value }) => value && value === wanted));
  if (filter && wanted) {
    filter.value = wanted;
    show();
  }
}

for (const finder of document.querySelectorAll('.finder[data-for]')) connect(/** @type {HTMLElement} */ (finder));

// Paper has no way to unfold a list of pages.
addEventListener('beforeprint', () => {
  for (const folded of document.querySelectorAll('.pages details')) folded.setAttribute('open', '');
});
