/* A table of the block's rows. The first is its head, unless the block says "no-header". */

/**
 * Gives the block's content as one row with one piece.
 * @param {HTMLElement} block
 */
export default function rowsOf(block) {
  // Cells that span others come as a real table.
  const table = block.querySelector('table') || document.createElement('table');
  if (!table.isConnected) {
    const body = table.createTBody();
    [...block.children].forEach((row, i) => {
      const heads = i === 0 && !block.classList.contains('no-header');
      const line = (heads ? table.createTHead() : body).insertRow();
      [...row.children].forEach((content) => {
        const cell = line.appendChild(document.createElement(heads ? 'th' : 'td'));
        if (heads) cell.scope = 'col';
        const only = content.querySelector(':scope > p:only-child');
        cell.append(...(only || content).childNodes);
      });
    });
  }
  // The look says whether a link is a button here.
  table.querySelectorAll('a.button').forEach((link) => link.removeAttribute('class'));
  return [[{ element: table, kind: 'table', cell: 0 }]];
}
