const MOST_STEPS = 10;

/** Readies a report for print, where nothing can be clicked or scrolled into view. */
export async function prepare() {
  for (const more of document.querySelectorAll('button.more')) {
    if (!(more instanceof HTMLElement)) continue;
    for (let step = 1; step < MOST_STEPS && more.checkVisibility(); step++) more.click();
  }
  // A link to a file would be dead for the reader, and would name the sender's folders.
  for (const link of document.querySelectorAll('a')) {
    if (link.protocol === 'file:' && !link.getAttribute('href')?.startsWith('#')) link.removeAttribute('href');
  }
  for (const picture of document.images) picture.loading = 'eager';
  await Promise.allSettled([...document.images].map((picture) => picture.decode()));
}
