import { decorateBlock, decorateIcons, decorateSections, getMetadata, loadBlock, loadSections } from './aem.js';

/** @param {Element} main */
export function decorateMain(main) {
  decorateIcons(main);
  decorateSections(main);
  for (const link of main.querySelectorAll('p > :is(strong, em) > a')) {
    const paragraph = link.closest('p');
    if (paragraph?.textContent?.trim() === link.textContent?.trim()) {
      link.className = `button ${link.closest('strong') ? 'primary' : 'secondary'}`;
      paragraph?.classList.add('button-wrapper');
    }
  }
}

/** @param {'header' | 'footer'} name */
function loadChrome(name) {
  const block = Object.assign(document.createElement('div'), { className: name });
  document.querySelector(`body > ${name}`)?.append(block);
  decorateBlock(block);
  return loadBlock(block);
}

async function loadPage() {
  const main = document.querySelector('main');
  if (!main) return;
  decorateMain(main);
  document.body.classList.add('appear', ...getMetadata('theme').split(/[\s,]+/).filter(Boolean));
  await loadSections(main);
  // The browser looked for the anchor while its section was still hidden.
  document.querySelector(':target')?.scrollIntoView();
  await Promise.all([loadChrome('header'), loadChrome('footer')]);
}

loadPage();
