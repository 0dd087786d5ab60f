/* A carousel. Its track scrolls, so touch and wheels work as they do everywhere. */

const MOST_DOTS = 12;
const LABELS = {
  carousel: 'Slides', previous: 'Previous slide', next: 'Next slide', of: 'of',
};

/** @param {HTMLElement} block */
export default function decorate(block) {
  const slides = [...block.querySelectorAll('[data-item="slides"]')];
  const track = slides[0]?.parentElement;
  if (!track) return;
  track.classList.add('slides');
  track.tabIndex = 0;
  track.setAttribute('role', 'group');
  track.setAttribute('aria-roledescription', 'carousel');
  track.setAttribute('aria-label', LABELS.carousel);
  slides.forEach((slide, i) => {
    slide.setAttribute('role', 'group');
    slide.setAttribute('aria-roledescription', 'slide');
    slide.setAttribute('aria-label', `${i + 1} ${LABELS.of} ${slides.length}`);
  });

  const offset = (/** @type {Element} */ slide) => (
    slide.getBoundingClientRect().left - track.getBoundingClientRect().left);
  const step = (/** @type {number} */ direction) => {
    const [first, second] = slides.map((slide) => slide.getBoundingClientRect().left);
    const width = second - first || track.clientWidth;
    track.scrollTo({ left: (Math.round(track.scrollLeft / width) + direction) * width });
  };
  const [previous, next] = /** @type {const} */ (['previous', 'next']).map((name, i) => {
    const button = document.createElement('button');
    button.type = 'button';
    button.className = `slide-step ${name}`;
    button.setAttribute('aria-label', LABELS[name]);
    button.addEventListener('click', () => step(i ? 1 : -1));
    return button;
  });
  const dots = document.createElement('div');
  dots.className = 'slide-dots';
  dots.append(...slides.map((slide) => {
    const dot = document.createElement('button');
    dot.type = 'button';
    dot.setAttribute('aria-label', slide.getAttribute('aria-label') || '');
    dot.addEventListener('click', () => track.scrollBy({ left: offset(slide) }));
    return dot;
  }));
  track.after(previous, next, dots);
  track.addEventListener('keydown', (event) => {
    if (event.target !== track || !['ArrowLeft', 'ArrowRight'].includes(event.key)) return;
    event.preventDefault();
    step(event.key === 'ArrowRight' ? 1 : -1);
  });

  const update = () => {
    const reach = track.scrollWidth - track.clientWidth;
    const scrolled = Math.abs(track.scrollLeft);
    previous.setAttribute('aria-disabled', String(scrolled < 2));
    next.setAttribute('aria-disabled', String(scrolled > reach - 2));
    [previous, next].forEach((button) => { button.hidden = reach < 2; });
    // Dots suit slides that show one at a time.
    dots.hidden = slides.length > MOST_DOTS || slides[0].clientWidth < track.clientWidth * 0.6;
    slides.forEach((slide, i) => {
      const shown = Math.abs(offset(slide)) < slide.clientWidth / 2;
      dots.children[i].setAttribute('aria-current', String(shown));
    });
    track.style.scrollPaddingLeft = getComputedStyle(track).paddingLeft;
  };
  track.addEventListener('scroll', update, { passive: true });
  new ResizeObserver(update).observe(track);
}
