/*
 * Builds the boxes of a section or a block around what an editor wrote. Each look has an outline,
 * in section-looks.js or in its block's looks.js, whose lines nest by their indentation:
 *
 *   container            a box. In the block "cards" it gets the class "cards-container"
 *   > 2 h3=title text=a  room for about 2 pieces of content, with a class for each kind. "2+" takes
 *                        any number, and "cell=1" says which cell they come from
 *   * items then=0,1     one of the boxes below for each row: those in "first", then those in
 *                        "then" by turns, and "last" for the last row
 *
 * "is=" names what a part does. A box that gets no content is left out.
 */

/**
 * @typedef {object} Line
 * @property {string} name
 * @property {string} size
 * @property {Record<string, string>} values
 * @property {Line[]} children
 */

/** @typedef {{ element: HTMLElement, kind: string, cell: number }} Piece */
/** @typedef {{ name: string, rows: Piece[][], seats: Map<Line, Piece[]> }} Filling */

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
function parse(outlines) {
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
function runsOf(line) {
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
function seat(runs, pieces) {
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

/** @type {(box: HTMLElement, element: HTMLElement) => void} */
function putBehind(box, element) {
  const image = /** @type {HTMLImageElement} */ (element.querySelector('img'));
  const address = image.src.replace(/\bwidth=750\b/, 'width=2000');
  box.style.setProperty('--picture', `url(${JSON.stringify(address)})`);
  const link = element.querySelector('a');
  if (link) {
    link.textContent = image.alt || link.pathname;
    link.className = 'cover-link';
    box.append(link);
  }
}

/** @type {(box: HTMLElement, run: Line, piece: Piece, name: string) => void} */
function place(box, { values }, { element, kind }, name) {
  const alike = Object.keys(values).find((other) => /^h\dh\d$/.test(kind + other));
  const slot = values[kind] || values[alike || ''] || (kind === 'list' && values.text);
  const link = element.querySelector('a');
  let placed = element;
  let styled = element;
  if (kind === 'picture' && values.is === 'background') return putBehind(box, element);
  if (link && values.is === 'cover') {
    link.className = 'cover-link';
    return box.append(link);
  }
  if (link && (kind === 'button' || kind === 'secondary')) {
    link.className = `button ${kind === 'button' ? 'primary' : kind}`;
    [placed, styled] = [link, link];
  } else if (kind === 'picture' && slot) {
    styled = element.querySelector('img') || element;
    placed = link || styled.closest('picture') || styled;
  } else if (link && kind === 'text') {
    // Older runtimes make a button of any link that stands alone.
    link.classList.remove('button');
    element.classList.remove('button-container');
  }
  styled.classList.add(slot ? `${name}-${slot}` : `added-${kind}`);
  if (values.is && link) element.dataset.part = values.is;
  return box.append(placed);
}

/** @type {(repeat: Line, row: number, rows: number) => Line} */
function itemFor({ values, children }, row, rows) {
  const first = values.first ? values.first.split(',') : [];
  const then = (values.then || '0').split(',');
  if (values.last && row === rows - 1) return children[Number(values.last)];
  return children[Number(first[row] || then[(row - first.length) % then.length])];
}

/**
 * Gives whether the box is to be shown.
 * @type {(box: HTMLElement, line: Line, filling: Filling) => boolean}
 */
function fill(box, line, filling) {
  const space = () => line.values.is !== 'tight' && box.append(' ');
  const add = (/** @type {Line} */ inner, /** @type {Filling} */ content) => {
    const child = document.createElement('div');
    child.className = `${filling.name}-${inner.name}`;
    if (inner.values.is) child.dataset.part = inner.values.is;
    if (fill(child, inner, content)) box.append(child);
    space();
    return child;
  };
  line.children.forEach((inner) => {
    if (inner.name === '>') {
      (filling.seats.get(inner) || []).forEach((piece) => {
        place(box, inner, piece, filling.name);
        space();
      });
    } else if (inner.name === '*') {
      filling.rows.forEach((row, i) => {
        const item = itemFor(inner, i, filling.rows.length);
        const own = row.filter(({ cell }) => inner.size !== (cell ? 'tabs' : 'panels'));
        add(item, { ...filling, seats: seat(runsOf(item), own) }).dataset.item = inner.size;
      });
    } else {
      add(inner, filling);
    }
  });
  const runs = runsOf(line);
  return !runs.length || runs.some((run) => (filling.seats.get(run) || []).length);
}

/** @type {(line: Line) => string[]} */
const wordsOf = (line) => [
  line.name === '*' ? line.size : '', line.values.is, ...line.children.flatMap(wordsOf),
  ...(line.name === '>' ? Object.keys(line.values) : []),
];

/** @type {(root: HTMLElement, look: Line, name: string, rows: Piece[][]) => void} */
function arrange(root, look, name, rows) {
  const runs = runsOf(look);
  root.replaceChildren();
  root.classList.add('arranged');
  const pieces = runs.length ? rows.flat() : [];
  // A form's fields and its text come from two places, so each has an order of its own.
  const ofText = runs.filter(({ values }) => name === 'form' && values.cell);
  const apart = (/** @type {Piece} */ { cell }) => cell > 0 && ofText.length > 0;
  const seats = new Map([
    ...seat(runs.filter((run) => !ofText.includes(run)), pieces.filter((one) => !apart(one))),
    ...seat(ofText, pieces.filter(apart)),
  ]);
  fill(root, look, { name, rows, seats });
  root.querySelectorAll('a:has(.icon)').forEach((link) => {
    const icon = /icon-(\S+)/.exec(link.querySelector('.icon')?.className || '');
    if (icon && !link.textContent?.trim()) link.setAttribute('aria-label', icon[1]);
  });
}

/** @type {(root: Element, looks: Line[]) => Line | undefined} */
const lookOf = (root, looks) => looks.find(({ name }) => root.classList.contains(name));

/**
 * Arranges each section that has one of these styles.
 * @type {(main: HTMLElement, outlines: string) => void}
 */
export function decorateSectionLooks(main, outlines) {
  const looks = parse(outlines);
  [...main.children].forEach((child) => {
    const section = /** @type {HTMLElement} */ (child);
    const look = lookOf(section, looks);
    if (!look || section.classList.contains('arranged')) return;
    const pieces = piecesOf(section, 0).flatMap((piece) => (
      piece.element.matches('.default-content-wrapper') ? piecesOf(piece.element, 0) : [piece]));
    if (section.dataset.background) {
      const element = document.createElement('picture');
      const image = element.appendChild(document.createElement('img'));
      Object.assign(image, { loading: 'lazy', alt: '', src: section.dataset.background });
      pieces.unshift({ element, kind: 'picture', cell: 0 });
    }
    arrange(section, look, 'section', [pieces]);
  });
}

/** @type {(block: HTMLElement, repeats: boolean) => Piece[][]} */
function rowsOf(block, repeats) {
  let counted = 0;
  return [...block.children].map((row) => [...row.children].flatMap((cell, i) => {
    counted += 1;
    return piecesOf(cell, repeats ? i : counted - 1);
  }));
}

/**
 * A block's decorate function. A block without one of these variants goes to `plain`, or else
 * takes the first.
 * @param {string} outlines
 * @param {(block: HTMLElement) => unknown} [plain]
 */
export function withLooks(outlines, plain) {
  const looks = parse(outlines);
  const load = (/** @type {string} */ file) => import(`./behaviours/${file}.js`);
  return async (/** @type {HTMLElement} */ block) => {
    const look = lookOf(block, looks) || (plain ? undefined : looks[0]);
    if (!look) return plain?.(block);
    const words = wordsOf(look);
    const has = (/** @type {string} */ word) => words.includes(word);
    const repeats = ['items', 'slides', 'folds', 'tabs'].some(has);
    const form = has('field') && await (await load('form')).default(block);
    const table = has('table') && block.matches('.table') && (await load('table')).default(block);
    const behaviours = await Promise.all(['slides', 'folds', 'tabs', 'player', 'film'].filter(has)
      .map((word) => load(word === 'film' ? 'player' : word)));
    block.classList.add(look.name);
    block.parentElement?.classList.add('has-look');
    const among = [...block.children].slice(2).flatMap((row) => [...row.children]);
    const rows = form ? [form.pieces, ...among.map((cell) => piecesOf(cell, 1))]
      : table || rowsOf(block, repeats);
    arrange(block, look, block.dataset.blockName || '', rows);
    if (form) form.finish();
    return behaviours.forEach((behaviour) => behaviour.default(block));
  };
}
