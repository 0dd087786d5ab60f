import { getMetadata } from '../../scripts/aem.js';
import { loadFragment } from '../fragment/fragment.js';

/** @param {HTMLElement} block */
export default async function decorate(block) {
  block.append(...await loadFragment(getMetadata('footer') || '/footer'));
}
