/* Tabs: one panel shows at a time, and the arrow keys move between the labels. */

const STEPS = new Map([['ArrowRight', 1], ['ArrowDown', 1], ['ArrowLeft', -1], ['ArrowUp', -1]]);

let count = 0;

/** @param {HTMLElement} block */
export default function decorate(block) {
  const [tabs, panels] = ['tabs', 'panels'].map((name) => (
    /** @type {HTMLElement[]} */ ([...block.querySelectorAll(`[data-item="${name}"]`)])));
  if (!tabs.length || tabs.length !== panels.length) return;
  const choose = (/** @type {number} */ chosen) => tabs.forEach((tab, i) => {
    tab.tabIndex = i === chosen ? 0 : -1;
    tab.setAttribute('aria-selected', String(i === chosen));
    [tab, ...tab.querySelectorAll('[class]')]
      .forEach((part) => part.classList.toggle('active', i === chosen));
    panels[i].hidden = i !== chosen;
  });
  tabs[0].parentElement?.setAttribute('role', 'tablist');
  tabs.forEach((tab, i) => {
    count += 1;
    tab.id = `tab-${count}`;
    panels[i].id = `tab-panel-${count}`;
    panels[i].tabIndex = 0;
    tab.setAttribute('role', 'tab');
    tab.setAttribute('aria-controls', panels[i].id);
    panels[i].setAttribute('role', 'tabpanel');
    panels[i].setAttribute('aria-labelledby', tab.id);
    tab.addEventListener('click', () => choose(i));
    tab.addEventListener('keydown', (event) => {
      const step = STEPS.get(event.key);
      const ends = new Map([['Home', 0], ['End', tabs.length - 1]]);
      const target = step ? (i + step + tabs.length) % tabs.length : ends.get(event.key);
      if (target === undefined) return;
      event.preventDefault();
      choose(target);
      tabs[target].focus();
    });
  });
  choose(Math.max(0, tabs.findIndex((tab) => tab.dataset.part === 'open')));
}
