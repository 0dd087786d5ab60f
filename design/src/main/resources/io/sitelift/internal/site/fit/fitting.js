/* Tries other distances on a rendered page, and keeps those that bring its text nearer to where it lay. */

const UNSEEN_PX = 5;
/** What is further off has another cause than a margin. */
const FURTHEST_PX = 200;
/** No single error outweighs several small ones. */
const HEAVIEST_PX = 30;
const MOST_ERRORS = 30;
const STEPS = 4;

/** @typedef {{ x: number, y: number, width: number, height: number }} Point */
/** @typedef {{ old: Point, fresh: Point, wrapsAlike: boolean }} TextMark */
/** @typedef {{ selector: string, block: string, heights: number[], open: boolean }} Offer */
/** @typedef {{ look: string, part: string, key: string, property: string, pixels: number, gain: number }} Trial */
/** @typedef {TextMark & { range: Range, before?: Range, above?: Placed }} Placed */
/** @typedef {{ element: Element, trial: Trial }} Lever */

/** @param {Range} range */
const topOf = (range) => (range.getClientRects().item(0)?.top ?? 0) + scrollY;

/**
 * Finds each mark's text node, and the run from which its distance is measured: the last one above it in its own column.
 * @param {TextMark[]} marks
 */
function place(marks) {
  const texts = [];
  for (const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT); walker.nextNode();) {
    const range = document.createRange();
    range.selectNodeContents(walker.currentNode);
    const box = range.getClientRects().item(0);
    if (box && walker.currentNode.textContent?.trim()) texts.push({ range, box });
  }
  /** @type {Placed[]} */
  const placed = [];
  for (const mark of marks) {
    const { old, fresh } = mark;
    const text = texts.find(({ box }) => Math.abs(box.top + scrollY - fresh.y) < 1 && box.left - 1 <= fresh.x && fresh.x < box.right);
    const earlier = placed.filter((other) => other.old.y + other.old.height <= old.y + UNSEEN_PX);
    const lowest = Math.max(...earlier.map((other) => other.old.y + other.old.height));
    const above = earlier.findLast((other) => other.old.y + other.old.height > lowest - HEAVIEST_PX) ?? earlier.at(-1);
    const inColumn = placed.at(-1) === earlier.at(-1) && earlier.at(-1);
    const sameBox = inColumn && inColumn.old.x < old.x + old.width && old.x < inColumn.old.x + inColumn.old.width;
    if (text && !text.range.startContainer.parentElement?.closest('header')) placed.push({ ...mark, range: text.range, before: texts[texts.indexOf(text) - 1]?.range, above: sameBox ? inColumn : above });
  }
  return placed;
}

/**
 * How much further it lies from the run above than it did. Below a run that wraps otherwise, the gap counts.
 * @param {Placed} mark
 */
function errorOf({ old, range, above }) {
  if (!above) return topOf(range) - old.y;
  const grown = above.wrapsAlike ? 0 : above.fresh.height - above.old.height;
  return topOf(range) - topOf(above.range) - grown - (old.y - above.old.y);
}

/** @type {(marks: Placed[], offers: Offer[]) => () => number} */
function measurer(marks, offers) {
  const painted = offers.flatMap(({ selector, heights }) => [...document.querySelectorAll(selector)]
    .map((element, i) => ({ element, height: heights[i], style: getComputedStyle(element) }))
    .filter(({ height, style }) => height > 0 && (style.backgroundColor !== 'rgba(0, 0, 0, 0)' || style.backgroundImage !== 'none')));
  const weigh = (/** @type {number} */ error) => Math.min(Math.abs(error), HEAVIEST_PX + Math.abs(error) / 100);
  return () => marks.reduce((sum, mark) => sum + weigh(errorOf(mark)), 0)
    + painted.reduce((sum, { element, height }) => sum + weigh(element.getBoundingClientRect().height - height) / 2, 0);
}

/** @type {(element: Element, property: string, offers: Offer[]) => Lever[]} */
function leverAt(element, property, offers) {
  const isEntry = element.matches('li');
  const holder = isEntry ? element.parentElement : element;
  const root = holder?.closest('.arranged');
  const offer = offers.find(({ selector }) => root?.matches(selector));
  const fixed = /^-?[\d.]+px$/.test(String(element.computedStyleMap().get(property)));
  if (!holder || !offer?.open || !fixed || /^(inline|contents|table-cell)$/.test(getComputedStyle(element).display)) return [];
  const part = holder === root ? '' : [...holder.classList].find((name) => name.startsWith(`${offer.block}-`))?.slice(offer.block.length + 1);
  const pixels = parseFloat(getComputedStyle(element).getPropertyValue(property));
  return part === undefined ? [] : [{ element, trial: { look: offer.selector, part, key: isEntry ? ' li' : '', property, pixels, gain: 0 } }];
}

/**
 * What can move the text and nothing before it: the boxes that start with it, and the end of what comes before those.
 * @type {(mark: Placed, offers: Offer[]) => Lever[]}
 */
function leversOf({ range, above }, offers) {
  const levers = [];
  let element = range.startContainer.parentElement;
  for (; element && !element.matches('main, footer') && !element.contains(above?.range.startContainer ?? null); element = element.parentElement) {
    levers.push(...leverAt(element, 'margin-top', offers));
    if (element.matches('.section')) levers.push(...leverAt(element, 'padding-top', offers));
  }
  const own = range.startContainer.parentElement?.closest('.section');
  const before = above?.range.startContainer.parentElement?.closest('.section');
  if (before && before !== own) levers.push(...['padding-bottom', 'margin-bottom'].flatMap((property) => leverAt(before, property, offers)));
  // Of levers that do equally well the first wins, and an outer box takes its paint along.
  return levers.reverse();
}

/** @type {(trials: Trial[], sheet: CSSStyleSheet) => void} */
function apply(trials, sheet) {
  sheet.replaceSync(trials.map(({ look, part, key, property, pixels }) => {
    const selector = part ? `${look} .${look.split('.')[1]}-${part}${key}` : look;
    return `${selector} { ${property}: ${pixels}px !important }`;
  }).join('\n'));
}

/** @param {Placed} mark */
function touchesTextBefore({ range, before }) {
  const [own, other] = [range, before].map((one) => one?.getBoundingClientRect());
  return Boolean(own && other && own.top < other.bottom - UNSEEN_PX && own.left < other.right && other.left < own.right);
}

/**
 * The value that puts the mark right. It takes steps, as a neighbour's margin may swallow some of it.
 * @type {(mark: Placed, lever: Lever, kept: Trial[], sheet: CSSStyleSheet) => Trial | undefined}
 */
function pull(mark, lever, kept, sheet) {
  const trial = { ...lever.trial };
  apply(kept, sheet);
  const touched = touchesTextBefore(mark);
  for (let step = 0; step < STEPS && Math.abs(errorOf(mark)) > 1; step++) {
    trial.pixels = Math.round(trial.pixels - errorOf(mark));
    apply([...kept, trial], sheet);
  }
  // A negative margin would cover the text above once an editor has made that longer.
  const covers = trial.pixels < Math.min(0, lever.trial.pixels) - (trial.property.startsWith('margin') ? HEAVIEST_PX : 0);
  return Math.abs(errorOf(mark)) <= 1 && !covers && (touched || !touchesTextBefore(mark)) ? trial : undefined;
}

/**
 * Gives what each earlier trial gains on this page, and this page's own trials.
 * @param {TextMark[]} marks
 * @param {Offer[]} offers
 * @param {Trial[]} earlier
 */
export function fit(marks, offers, earlier) {
  const placed = place(marks);
  const measure = measurer(placed, offers);
  const sheet = new CSSStyleSheet();
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  const errorWith = (/** @type {Trial[]} */ trials) => {
    apply(trials, sheet);
    return measure();
  };
  const base = errorWith(earlier);
  const gains = earlier.map((trial) => (document.querySelector(trial.look) ? errorWith(earlier.filter((other) => other !== trial)) - base : 0));
  const kept = [...earlier];
  let tried = 0;
  apply(kept, sheet);
  for (const mark of placed) {
    const off = Math.abs(errorOf(mark));
    if (off <= UNSEEN_PX || off > FURTHEST_PX || tried++ >= MOST_ERRORS) continue;
    const before = measure();
    const isFree = (/** @type {Lever} */ { trial }) => !kept.some((other) => other.look === trial.look && other.part === trial.part && other.key === trial.key && other.property === trial.property);
    /** @type {Trial | undefined} */
    let best;
    for (const lever of leversOf(mark, offers).filter(isFree)) {
      const trial = pull(mark, lever, kept, sheet);
      const gain = before - measure();
      if (trial && gain > (best?.gain ?? UNSEEN_PX - 1) + 1) best = { ...trial, gain };
    }
    if (best) kept.push(best);
    apply(kept, sheet);
  }
  return { gains, trials: kept.slice(earlier.length) };
}
