/** @param {HTMLElement} block */
export default function decorate(block) {
  const quotation = document.createElement('blockquote');
  quotation.append(...block.children);
  block.append(quotation);
}
