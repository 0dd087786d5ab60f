// A small runtime that keeps to EDS's conventions: the same classes, status attributes and block folders.

/** @param {string} name */
export function getMetadata(name) {
  return document.head.querySelector(`meta[name="${name}"]`)?.getAttribute('content') ?? '';
}

/** @param {string} href */
export function loadCSS(href) {
  return new Promise((done) => {
    document.head.append(Object.assign(document.createElement('link'), { rel: 'stylesheet', href, onload: done, onerror: done }));
  });
}

/** @param {Element} main */
export function decorateIcons(main) {
  for (const icon of main.querySelectorAll('span.icon:empty')) {
    const name = /\bicon-(\S+)/.exec(icon.className)?.[1];
    icon.append(Object.assign(document.createElement('img'), { src: `/icons/${name}.svg`, alt: '', width: 16, height: 16 }));
  }
}

/** @param {HTMLElement} block */
export function decorateBlock(block) {
  const [name] = block.classList;
  block.classList.add('block');
  Object.assign(block.dataset, { blockName: name, blockStatus: 'initialized' });
  block.parentElement?.classList.add(`${name}-wrapper`);
  block.closest('.section')?.classList.add(`${name}-container`);
  // EDS delivers a cell's only paragraph without its tag.
  for (const cell of block.querySelectorAll(':scope > div > div')) {
    if (cell.textContent?.trim() && !cell.querySelector('p, ul, ol, table, pre, h1, h2, h3, h4, h5, h6')) {
      const paragraph = document.createElement('p');
      paragraph.append(...cell.childNodes);
      cell.append(paragraph);
    }
  }
}

/** @param {Element} main */
export function decorateSections(main) {
  for (const section of main.querySelectorAll(':scope > div')) {
    section.classList.add('section');
    section.setAttribute('data-section-status', 'initialized');
    let loose = null;
    for (const child of [...section.children]) {
      if (child instanceof HTMLDivElement) {
        section.appendChild(document.createElement('div')).append(child);
        decorateBlock(child);
        loose = null;
      } else {
        loose ??= section.appendChild(Object.assign(document.createElement('div'), { className: 'default-content-wrapper' }));
        loose.append(child);
      }
    }
  }
}

/** @param {Element} block */
export async function loadBlock(block) {
  const name = block.getAttribute('data-block-name');
  block.setAttribute('data-block-status', 'loading');
  const styled = loadCSS(`/blocks/${name}/${name}.css`);
  try {
    const code = await import(`/blocks/${name}/${name}.js`);
    await code.default?.(block);
  } catch (error) {
    console.error(`failed to load module for ${name}`, error);
  }
  await styled;
  block.setAttribute('data-block-status', 'loaded');
}

/** @param {Element} main */
export async function loadSections(main) {
  for (const section of main.querySelectorAll(':scope > .section')) {
    section.setAttribute('data-section-status', 'loading');
    await Promise.all([...section.querySelectorAll('.block')].map(loadBlock));
    section.setAttribute('data-section-status', 'loaded');
  }
}
