/** @param {HTMLElement} block */
export default function decorate(block) {
  for (const cell of block.querySelectorAll(':scope > div > div')) {
    cell.className = cell.querySelector('picture') && !cell.textContent?.trim() ? 'cards-card-image' : 'cards-card-body';
  }
}
