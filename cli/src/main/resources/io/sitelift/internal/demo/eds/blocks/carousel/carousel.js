/** @param {HTMLElement} block */
export default function decorate(block) {
  const track = Object.assign(document.createElement('div'), { className: 'carousel-slides' });
  const dots = Object.assign(document.createElement('div'), { className: 'carousel-dots' });
  track.append(...block.children);
  [...track.children].forEach((slide, i) => dots.append(Object.assign(document.createElement('button'), {
    ariaLabel: `Slide ${i + 1}`,
    onclick: () => slide.scrollIntoView({ block: 'nearest', behavior: 'smooth' }),
  })));
  block.append(track, dots);
}
