import { loadSections } from '../../scripts/aem.js';
import { decorateMain } from '../../scripts/scripts.js';

/**
 * The decorated sections of another document.
 * @param {string} path
 */
export async function loadFragment(path) {
  const response = await fetch(`${path}.plain.html`);
  if (!response.ok) throw new Error(`There is no document at ${path}`);
  const main = document.createElement('main');
  main.innerHTML = await response.text();
  decorateMain(main);
  await loadSections(main);
  return [...main.children];
}

/** @param {HTMLElement} block */
export default async function decorate(block) {
  block.replaceChildren(...await loadFragment(block.querySelector('a')?.pathname ?? ''));
}
