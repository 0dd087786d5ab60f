/** @param {HTMLElement} block */
export default function decorate(block) {
  block.classList.add(`columns-${block.firstElementChild?.children.length}-cols`);
}
