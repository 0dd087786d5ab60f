/* What a loaded page says about itself. */
import { everyElement, findAll, isShown, textOf } from './dom.js';

const MOST_LINKS = 20000;
const PROMPT_REFRESH_SECONDS = 5;
const SITE_CHROME = 'header, nav, footer, [role=banner], [role=navigation], [role=contentinfo]';

/** @param {string[]} selectors those to test for a match */
export function facts(selectors) {
  const body = document.body ?? document.documentElement;
  const text = textOf(body);
  const chrome = [...document.querySelectorAll(SITE_CHROME)]
    .filter((part) => isShown(part) && !part.parentElement?.closest(SITE_CHROME))
    .reduce((length, part) => length + textOf(/** @type {HTMLElement} */ (part)).length, 0);
  const fields = /** @type {HTMLInputElement[]} */ (findAll('input, textarea'))
    .filter((field) => /^(text|email|password|tel|textarea|number)$/.test(field.type) && isShown(field))
    .filter((field) => field.getBoundingClientRect().right > 0 && !field.closest(`${SITE_CHROME}, aside`));
  return {
    url: location.href,
    title: document.title.slice(0, 300),
    headings: leadingHeadings(),
    textStart: text.slice(0, 1000),
    contentLength: Math.max(0, text.length - chrome),
    blank: !text && !everyElement().some(paints),
    passwordFields: fields.filter((field) => field.type === 'password').length,
    fields: fields.length,
    frames: window.length,
    matching: selectors.filter((selector) => document.querySelector(selector)),
    refreshTo: refreshTarget(),
  };
}

/** A bare number counts only as the main heading: lower down it may be a statistic. */
function leadingHeadings() {
  const shown = (/** @type {string} */ selector) =>
    findAll(selector).filter((heading) => isShown(heading) && !heading.closest('nav, footer, aside'));
  return [...shown('h1').slice(0, 2), ...shown('h2, h3').slice(0, 1).filter((heading) => /\p{L}/u.test(heading.innerText))]
    .map((heading) => heading.innerText.slice(0, 200));
}

/** @param {HTMLElement} element */
function paints(element) {
  if (!isShown(element) || element.getBoundingClientRect().height < 2) return false;
  const style = getComputedStyle(element);
  return (
    element.matches('img, svg, canvas, video, iframe, frame, embed, object, input, button, select, textarea') ||
    style.backgroundImage !== 'none' ||
    (style.backgroundColor !== 'rgba(0, 0, 0, 0)' && !element.matches('html, body'))
  );
}

function refreshTarget() {
  const content = document.querySelector('meta[http-equiv=refresh i]')?.getAttribute('content') ?? '';
  const [, seconds, address] = /^\s*([\d.]+)\s*[;,]\s*(?:url\s*=\s*)?['"]?([^'"]+)/i.exec(content) ?? [];
  const target = address && Number(seconds) <= PROMPT_REFRESH_SECONDS ? webAddress(address, document.baseURI) : '';
  return target.split('#')[0] === location.href.split('#')[0] ? '' : target;
}

/** @type {(address: string, base: string) => string} */
function webAddress(address, base) {
  const url = URL.canParse(address, base) ? new URL(address, base).href : '';
  return /^https?:/.test(url) ? url : '';
}

/** @param {boolean} [roughly] count the elements only, which costs next to nothing */
export function size(roughly) {
  const measured = { nodes: 0, depth: 0, characters: 0 };
  if (roughly) return { ...measured, nodes: document.getElementsByTagName('*').length };
  /** @type {[Node, number][]} */
  const pending = [[document, 0]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, depth] = next;
    measured.nodes++;
    measured.depth = Math.max(measured.depth, depth);
    measured.characters += node.nodeValue?.length ?? 0;
    if (node instanceof Element) {
      for (const name of node.getAttributeNames()) measured.characters += node.getAttribute(name)?.length ?? 0;
      if (node.shadowRoot) pending.push([node.shadowRoot, depth]);
    }
    for (let child = node.firstChild; child; child = child.nextSibling) pending.push([child, depth + 1]);
  }
  return measured;
}

/** The page's links, with those in its frames where it may look into them. */
export function links() {
  const frames = /** @type {HTMLIFrameElement[]} */ (findAll('frame, iframe'));
  const anchors = [
    ...findAll('a[href], area[href]'),
    ...frames.flatMap((frame) => [...(frame.contentDocument?.querySelectorAll('a[href], area[href]') ?? [])]),
  ];
  const canonical = document.querySelector('link[rel~=canonical i]')?.getAttribute('href');
  return {
    url: location.href,
    canonical: (canonical && webAddress(canonical, document.baseURI)) || null,
    title: document.title,
    links: anchors
      .slice(0, MOST_LINKS)
      .map((anchor) => ({
        url: webAddress(anchor.getAttribute('href') ?? '', anchor.baseURI),
        text: (anchor.textContent?.trim() || anchor.ariaLabel || '').replace(/\s+/g, ' ').slice(0, 200),
      }))
      .filter((link) => link.url),
  };
}
