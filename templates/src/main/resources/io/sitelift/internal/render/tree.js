// Search in the site tree: it keeps the matching pages and the folders on the way to them.

const MOST_MATCHES = 200;

const search = /** @type {HTMLInputElement} */ (document.getElementById('tree-search'));
const found = /** @type {HTMLOutputElement} */ (document.getElementById('tree-found'));
const tree = /** @type {HTMLElement} */ (document.getElementById('tree'));
const folds = [...tree.querySelectorAll('details')].map((fold) => ({ fold, open: fold.open }));

search.addEventListener('input', () => {
  const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
  for (const kept of tree.querySelectorAll('.kept')) kept.classList.remove('kept');
  for (const { fold, open } of folds) fold.open = open;
  tree.classList.toggle('searched', words.length > 0);
  if (words.length === 0) {
    found.value = '';
    return;
  }
  const matches = [...tree.querySelectorAll('.page')].filter((page) => {
    const text = page.textContent?.toLowerCase() ?? '';
    return words.every((word) => text.includes(word));
  });
  for (const page of matches.slice(0, MOST_MATCHES)) {
    for (let node = page.parentElement; node && node !== tree; node = node.parentElement) {
      node.classList.add('kept');
      if (node instanceof HTMLDetailsElement) node.open = true;
    }
  }
  const total = matches.length.toLocaleString('en');
  found.value = matches.length > MOST_MATCHES ? `The first ${MOST_MATCHES} of ${total}` : `${total} found`;
});
