/** @param {HTMLElement} block */
export default function decorate(block) {
  const table = document.createElement('table');
  [...block.children].forEach((cells, i) => {
    const row = table.insertRow();
    const tag = i === 0 && !block.classList.contains('no-header') ? 'th' : 'td';
    for (const cell of cells.children) row.appendChild(document.createElement(tag)).append(...cell.childNodes);
  });
  block.replaceChildren(table);
}
