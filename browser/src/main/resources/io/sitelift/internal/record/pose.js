/* Holds a page still for its snapshot and its picture. */
import { everyElement, everyRoot, findAll, force, isShown, pageHeight } from '../visit/dom.js';
import { askClock } from '../visit/settle.js';
import { restoreCounters } from './counters.js';
import { finishEntrances } from './entrances.js';
import { clearOverlays } from './overlays.js';
import { finishAnimations, keepRevealed, unrollPane } from './scroll.js';

/** Where in its cycle a CSS slideshow is likely to show its first slide in full. */
const FIRST_SLIDE_SHARE = 0.1;
const LEAST_CONTENT = 100;

function stopMotion() {
  finishAnimations();
  for (const animation of everyRoot().flatMap((root) => root.getAnimations())) {
    if (animation.playState !== 'running') continue;
    const target = /** @type {KeyframeEffect | null} */ (animation.effect)?.target;
    const cycle = animation.effect?.getComputedTiming().duration;
    animation.cancel();
    if (target && typeof cycle === 'number' && getComputedStyle(target).opacity === '0') {
      animation.pause();
      animation.currentTime = cycle * FIRST_SLIDE_SHARE;
    }
  }
  for (const video of /** @type {HTMLVideoElement[]} */ (findAll('video'))) video.pause();
  for (const marquee of /** @type {HTMLMarqueeElement[]} */ (findAll('marquee'))) marquee.stop();
}

/** A picture of the whole page has no window for these to be fixed to. */
function unpin() {
  for (const element of everyElement()) {
    const style = getComputedStyle(element);
    if (style.backgroundAttachment.includes('fixed') && !element.matches('html, body')) force(element, { '--was-attached': style.backgroundAttachment, 'background-attachment': 'scroll' });
    if (style.position === 'sticky' && style.bottom !== 'auto') force(element, { bottom: 'auto' });
  }
  if (document.activeElement?.matches('input, textarea')) force(/** @type {HTMLElement} */ (document.activeElement), { 'caret-color': 'transparent' });
}

/** @param {CSSRuleList} rules */
function keepScriptedStyles(rules) {
  for (const rule of rules) {
    if (rule instanceof CSSMediaRule && rule.conditionText.includes('scripting')) {
      rule.media.mediaText = rule.conditionText
        .replace(/\(scripting(: enabled)?\)/g, '(min-width: 0px)')
        .replace(/\(scripting: [\w-]+\)/g, '(max-width: 0px)');
    }
    if (rule instanceof CSSGroupingRule) keepScriptedStyles(rule.cssRules);
  }
}

/** Scripts are switched off for the picture, and the browser would then show what is meant for a visitor without them. */
function hideFallbacks() {
  for (const fallback of findAll('noscript')) force(fallback, { display: 'none' });
  for (const sheet of everyRoot().flatMap((root) => [...root.styleSheets, ...root.adoptedStyleSheets])) {
    try {
      keepScriptedStyles(sheet.cssRules);
    } catch {
      // Another origin's rules cannot be read.
    }
  }
}

/** A frame that fills the window, or is one of a frameset, holds the page's real content. */
function contentFrame() {
  const frame = /** @type {HTMLIFrameElement[]} */ (findAll('frame, iframe'))
    .filter((one) => isShown(one) && one.clientWidth > innerWidth / 2 && one.clientHeight > innerHeight * 0.6)
    .find((one) => one.localName === 'frame' || pageHeight() <= innerHeight * 1.1);
  return frame?.src ?? '';
}

/**
 * Whether the page's content is still only its own "Loading".
 * @param {import('./consent.js').Knowledge} knowledge
 */
function isWaiting(knowledge) {
  const content = /** @type {HTMLElement | null} */ (document.querySelector('main') ?? document.body)?.innerText ?? '';
  return content.length < LEAST_CONTENT && new RegExp(knowledge.waitingWords, 'imu').test(content);
}

/** @param {import('./consent.js').Knowledge} knowledge */
export function pose(knowledge) {
  const restless = askClock('restless');
  askClock('stop');
  stopMotion();
  const { covered } = clearOverlays(knowledge, true);
  keepRevealed(knowledge.revealedOnScroll);
  finishEntrances();
  restoreCounters();
  unrollPane();
  unpin();
  hideFallbacks();
  stopMotion();
  scrollTo({ top: 0, left: 0, behavior: 'instant' });
  forgetVisit();
  const bare = (document.body?.innerText.length ?? 0) < LEAST_CONTENT;
  const drawn = findAll('canvas').some((canvas) => canvas.clientHeight > 0);
  return { height: pageHeight(), drawn, bare, restless, waiting: isWaiting(knowledge), covered: covered && bare, contentFrame: contentFrame() };
}

export function measure() {
  return { height: pageHeight() };
}

/** The tab's next page must meet a first-time visitor. */
function forgetVisit() {
  try {
    sessionStorage.clear();
  } catch {
    // A sandboxed document has no storage.
  }
}

/**
 * Makes elements invisible without moving anything.
 * @param {string[]} selectors
 */
export function fade(selectors) {
  for (const element of selectors.flatMap((selector) => [...document.querySelectorAll(selector)])) {
    force(/** @type {HTMLElement} */ (element), { opacity: '0', animation: 'none' });
  }
}
