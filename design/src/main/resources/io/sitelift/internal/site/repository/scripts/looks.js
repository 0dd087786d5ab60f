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
import {
  parse, piecesOf, runsOf, seat,
} from './outlines.js';

/** @typedef {import('./outlines.js').Line} Line */
/** @typedef {import('./outlines.js').Piece} Piece */
/** @typedef {{ name: string, rows: Piece[][], seats: Map<Line, Piece[]> }} Filling */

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
 * A row that lacks the cell for its picture has its text in the first.
 * @type {(row: Piece[], item: Line) => Piece[]}
 */
function inCells(row, item) {
  const pictured = runsOf(item).some(({ values }) => values.cell)
    && runsOf(item).every(({ values }) => values.cell || values.picture || values.icon);
  const lacks = pictured && row.every(({ cell }) => !cell) && !/picture|icon/.test(row[0]?.kind);
  return lacks ? row.map((piece) => ({ ...piece, cell: 1 })) : row;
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
    // Each tab needs its panel, even an empty one.
    if (fill(child, inner, content) || content !== filling) box.append(child);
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
        const own = inCells(row, item).filter(({ cell }) => inner.size !== (cell ? 'tabs' : 'panels'));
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

/** @type {(block: HTMLElement) => Piece[][]} */
const rowsOf = (block) => [...block.children].map((row) => [...row.children].flatMap(piecesOf));

/**
 * A look without items has a place for each cell, counted across its rows. Further rows start anew.
 * @type {(rows: Piece[][], look: Line) => Piece[][][]}
 */
function setsOf(rows, look) {
  const places = Math.max(0, ...runsOf(look).map(({ values }) => Number(values.cell || 0))) + 1;
  /** @type {Piece[][][]} */
  const sets = [];
  let used = places;
  rows.filter((row) => row.length).forEach((row) => {
    if (used >= places) {
      sets.push([]);
      used = 0;
    }
    sets[sets.length - 1].push(row.map((piece) => ({ ...piece, cell: used + piece.cell })));
    used += row[row.length - 1].cell + 1;
  });
  return sets;
}

/** @type {(block: HTMLElement, look: Line, name: string, sets: Piece[][][]) => void} */
function arrangeEach(block, look, name, sets) {
  block.replaceChildren(...sets.map((rows) => {
    const again = document.createElement('div');
    again.className = `${name} ${look.name}`;
    arrange(again, look, name, rows);
    return again;
  }));
  block.classList.replace(look.name, 'arranged');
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
      : table || rowsOf(block);
    const name = block.dataset.blockName || '';
    const sets = repeats || form || table ? [rows] : setsOf(rows, look);
    if (sets.length > 1) arrangeEach(block, look, name, sets);
    else arrange(block, look, name, sets[0] || []);
    if (form) form.finish();
    return behaviours.forEach((behaviour) => behaviour.default(block));
  };
}
