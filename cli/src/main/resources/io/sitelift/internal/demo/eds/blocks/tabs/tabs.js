/** @param {HTMLElement} block */
export default function decorate(block) {
  const panels = [...block.children];
  const list = Object.assign(document.createElement('div'), { role: 'tablist' });
  /** @param {number} chosen */
  const show = (chosen) => panels.forEach((panel, i) => {
    panel.toggleAttribute('hidden', i !== chosen);
    list.children[i].ariaSelected = String(i === chosen);
  });
  panels.forEach((panel, i) => {
    const [label] = panel.children;
    list.append(Object.assign(document.createElement('button'), { role: 'tab', textContent: label.textContent, onclick: () => show(i) }));
    label.remove();
    panel.role = 'tabpanel';
  });
  block.prepend(list);
  show(0);
}
