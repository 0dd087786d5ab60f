// Works each page's slider and its choice of a width, and unfolds a page that a link leads to.
addEventListener('input', ({ target }) => {
  if (!(target instanceof HTMLInputElement)) return;
  if (target.type === 'range') target.parentElement?.style.setProperty('--at', `${target.value}%`);
  if (target.type === 'radio') {
    const stages = /** @type {HTMLElement[]} */ ([...target.closest('details')?.querySelectorAll('.stage') ?? []]);
    for (const stage of stages) stage.hidden = stage.dataset.width !== target.value;
  }
});

function unfold() {
  document.querySelector(':target')?.closest('details')?.setAttribute('open', '');
}

// After Back, a browser would put the controls back by itself, and tell no script.
for (const control of document.querySelectorAll('input')) control.autocomplete = 'off';
addEventListener('hashchange', unfold);
addEventListener('load', unfold);
