/* An accordion: each label opens and closes its panel. */

let count = 0;

/** @param {HTMLElement} block */
export default function decorate(block) {
  block.querySelectorAll('[data-item="folds"]').forEach((item) => {
    const toggle = /** @type {HTMLElement | null} */ (item.querySelector('[data-part="toggle"]'));
    const panel = /** @type {HTMLElement | null} */ (item.querySelector('[data-part="panel"]'));
    if (!toggle || !panel) return;
    count += 1;
    panel.id = `fold-${count}`;
    toggle.tabIndex = 0;
    toggle.setAttribute('role', 'button');
    toggle.setAttribute('aria-controls', panel.id);
    const show = (/** @type {boolean} */ open) => {
      panel.hidden = !open;
      toggle.setAttribute('aria-expanded', String(open));
      [item, toggle, ...toggle.querySelectorAll('[class]')]
        .forEach((part) => part.classList.toggle('active', open));
    };
    show(item.matches('[data-part="open"]'));
    toggle.addEventListener('click', () => show(Boolean(panel.hidden)));
    toggle.addEventListener('keydown', (event) => {
      if (event.key !== 'Enter' && event.key !== ' ') return;
      event.preventDefault();
      show(Boolean(panel.hidden));
    });
  });
}
