import { getMetadata } from '../../scripts/aem.js';
import { loadFragment } from '../fragment/fragment.js';

/** @param {HTMLElement} block */
export default async function decorate(block) {
  const sections = await loadFragment(getMetadata('nav') || '/nav');
  ['brand', 'sections', 'tools'].forEach((name, i) => sections[i]?.classList.add(`nav-${name}`));
  block.appendChild(document.createElement('nav')).append(...sections);
}
