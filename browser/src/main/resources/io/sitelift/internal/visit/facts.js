/* What a loaded page says about itself. */
import { SITE_CHROME, everyElement, findAll, isShown, textOf } from './dom.js';
import { refresh } from './links.js';

const PROMPT_REFRESH_SECONDS = 5;
const PATIENT_REFRESH_SECONDS = 60;
/** A page with less to say is a notice, such as "We have moved" or "Your session has expired". */
const LONGEST_NOTICE = 700;
const SLIDE_PX = 300;
const MOST_NOTICE_LINES = 500;

/**
 * @param {string[]} selectors those to test for a match
 * @param {string} [refreshHeader] the server's, which does what the meta element does
 */
export function facts(selectors, refreshHeader) {
  const body = document.body ?? document.documentElement;
  const text = textOf(body);
  const chrome = [...document.querySelectorAll(SITE_CHROME)]
    .filter((part) => isShown(part) && !part.parentElement?.closest(SITE_CHROME))
    .reduce((length, part) => length + textOf(/** @type {HTMLElement} */ (part)).length, 0);
  const fields = /** @type {HTMLInputElement[]} */ (findAll('input, textarea'))
    .filter((field) => /^(text|email|password|tel|textarea|number)$/.test(field.type) && isShown(field))
    .filter((field) => field.getBoundingClientRect().right > 0 && !field.closest(`${SITE_CHROME}, aside`));
  const contentLength = Math.max(0, text.length - chrome);
  const notice = contentLength < LONGEST_NOTICE;
  return {
    url: location.href,
    title: document.title.slice(0, 300),
    headings: leadingHeadings(),
    textStart: text.slice(0, 1000),
    noticeLines: notice ? (body.innerText ?? '').split(/\s*\n\s*/).slice(0, MOST_NOTICE_LINES) : [],
    contentLength,
    blank: !text && !everyElement().some(paints),
    passwordFields: fields.filter((field) => field.type === 'password').length,
    fields: fields.length,
    frames: window.length,
    matching: selectors.filter((selector) => document.querySelector(selector)),
    refreshTo: refreshTarget(notice, refreshHeader),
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

/**
 * A notice that the page has moved gives time to read it, and often a link. A page that stands for itself refreshes
 * only after minutes, to end a session; or it is a slide, or says thanks and returns to the home page.
 * @type {(notice: boolean, header?: string) => string}
 */
function refreshTarget(notice, header) {
  const { seconds, url } = refresh(header);
  if (!url || seconds <= PROMPT_REFRESH_SECONDS) return url;
  const slide = [...document.images].some((image) => image.height >= SLIDE_PX);
  const homeward = url.replace(/index\.\w+$/, '') === `${location.origin}/`;
  const onlyLink = document.links.length === 1 && document.links[0].href === url;
  return notice && !slide && !homeward && (seconds <= PATIENT_REFRESH_SECONDS || onlyLink) ? url : '';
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
