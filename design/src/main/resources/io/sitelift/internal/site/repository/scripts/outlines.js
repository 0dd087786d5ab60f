/* Reads the outlines of looks, and finds a place in them for each piece of content. */

/**
 * @typedef {object} Line
 * @property {string} name
 * @property {string} size
 * @property {Record<string, string>} values
 * @property {Line[]} children
 */

/** @typedef {{ element: HTMLElement, kind: string, cell: number }} Piece */

const MISCOUNT = 100;
const WRONG_CELL = 250;
const AMONG_TEXT = 400;
const STRANGER = 500;
const KINDS_BY_TAG = new Map([
  ['UL', 'list'], ['OL', 'list'], ['BLOCKQUOTE', 'quote'], ['PRE', 'code'], ['TABLE', 'table'],
  ['PICTURE', 'picture'], ['DIV', 'block'],
]);

/**
 * @param {string} outlines
 * @returns {Line[]}
 */
export function parse(outlines) {
  /** @type {Line[][]} */
  const levels = [[]];
  outlines.split('\n').filter((text) => text.trim()).forEach((text) => {
    const depth = text.search(/\S/) / 2;
    const words = text.trim().split(' ');
    const pairs = words.filter((word) => word.includes('=')).map((word) => word.split('='));
    const line = {
      name: words[0], size: words[1], values: Object.fromEntries(pairs), children: [],
    };
    levels[depth].push(line);
    levels[depth + 1] = line.children;
  });
  return levels[0];
}

/** @param {HTMLElement} element */
function kindOf(element) {
  if (/^H\d$/.test(element.tagName)) return element.tagName.toLowerCase();
  if (element.tagName !== 'P') return KINDS_BY_TAG.get(element.tagName) || 'text';
  const pictures = element.querySelectorAll('picture').length;
  const words = (element.textContent || '').trim();
  if (!words) return pictures === 1 && !element.querySelector('.icon') ? 'picture' : 'icon';
  const link = element.querySelector('a');
  if (pictures || !link || (link.textContent || '').trim() !== words) return 'text';
  if (link.matches('.primary, .accent, strong a')) return 'button';
  return link.matches('.secondary, em a') ? 'secondary' : 'text';
}

/** @type {(holder: Element, cell: number) => Piece[]} */
export const piecesOf = (holder, cell) => [...holder.children].map((child) => {
  const element = /** @type {HTMLElement} */ (child);
  return { element, kind: kindOf(element), cell };
});

/** @type {(line: Line) => Line[]} */
export function runsOf(line) {
  if (line.name === '>') return [line];
  return line.name === '*' ? [] : line.children.flatMap(runsOf);
}

/** @type {(run: Line, piece: Piece) => number} */
function misfit({ values }, { kind, cell }) {
  const elsewhere = cell === Number(values.cell || 0) ? 0 : WRONG_CELL;
  if (values[kind]) return elsewhere;
  return elsewhere + (values.text ? AMONG_TEXT : STRANGER);
}

/**
 * Deals the pieces to the runs, in order and at the least cost, so that a paragraph more or a
 * picture less moves nothing else.
 * @type {(runs: Line[], pieces: Piece[]) => Map<Line, Piece[]>}
 */
export function seat(runs, pieces) {
  let rest = [...pieces.map(() => Infinity), 0];
  const choices = [...runs].reverse().map((run) => {
    const costs = pieces.map((piece) => misfit(run, piece));
    const usual = parseInt(run.size, 10);
    const strictness = run.size.endsWith('+') ? 1 : MISCOUNT;
    const best = rest.map((unused, from) => {
      let choice = { cost: Infinity, count: 0 };
      for (let count = 0, sum = 0; from + count < rest.length; count += 1) {
        const cost = sum + Math.abs(count - usual) * strictness + rest[from + count];
        if (cost < choice.cost) choice = { cost, count };
        sum += costs[from + count];
      }
      return choice;
    });
    rest = best.map(({ cost }) => cost);
    return best;
  }).reverse();
  const left = [...pieces];
  return new Map(runs.map((run, i) => {
    const { count } = choices[i][pieces.length - left.length];
    return [run, left.splice(0, count)];
  }));
}
