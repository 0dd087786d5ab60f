/* Shows content whose entrance animation never came, because its script is missing or follows the scroll position. */
import { everyElement, force, isShown, parentOf } from '../visit/dom.js';

const HIDDEN_ON_PURPOSE =
  'nav, input, select, [aria-hidden=true], [role=tabpanel], [role=tooltip], [role=alert], [role=menu], [inert]';
const MEDIA = 'img, svg, video, iframe, canvas';
const STACKED_SHARE = 0.7;

/** @param {CSSStyleDeclaration} style */
const isInFlow = (style) => style.position !== 'absolute' && style.position !== 'fixed';

/**
 * Whether a sibling of its kind lies in the same place, as the slides of a fading slideshow do.
 * @type {(element: HTMLElement, box: DOMRect) => boolean}
 */
function isStacked(element, box) {
  return [...(element.parentElement?.children ?? [])].some((other) => {
    if (other === element || other.localName !== element.localName) return false;
    const its = other.getBoundingClientRect();
    const width = Math.min(box.right, its.right) - Math.max(box.left, its.left);
    const height = Math.min(box.bottom, its.bottom) - Math.max(box.top, its.top);
    return width > 0 && width * height > box.width * box.height * STACKED_SHARE && isInFlow(getComputedStyle(other));
  });
}

/** Content that keeps a place of its own in the flow while it is invisible is no hidden panel. */
export function finishEntrances() {
  for (const element of everyElement()) {
    const style = getComputedStyle(element);
    const halfWay = Number(style.opacity) < 1 && element.style?.opacity && element.style.transform;
    if (!(Number(style.opacity) < 0.1 || style.visibility === 'hidden' || halfWay) || !isInFlow(style)) continue;
    const parent = parentOf(element);
    if ((parent && !isShown(parent)) || element.closest(HIDDEN_ON_PURPOSE) || element instanceof SVGElement) continue;
    const content = element.textContent?.trim() || element.matches(MEDIA) || element.querySelector(MEDIA);
    const box = element.getBoundingClientRect();
    if (content && element.offsetWidth * element.offsetHeight > 0 && !isStacked(element, box)) {
      force(element, { opacity: '1', visibility: 'visible', transform: 'none', animation: 'none' });
    }
  }
}
