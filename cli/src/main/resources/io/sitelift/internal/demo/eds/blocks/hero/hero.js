/** @param {HTMLElement} block */
export default function decorate(block) {
  const picture = block.querySelector('picture');
  if (picture) block.prepend(picture);
}
