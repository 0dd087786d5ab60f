/** @param {HTMLElement} block */
export default function decorate(block) {
  const src = block.querySelector('a')?.href;
  block.replaceChildren(Object.assign(document.createElement('iframe'), { src, title: 'Embedded content', loading: 'lazy' }));
}
