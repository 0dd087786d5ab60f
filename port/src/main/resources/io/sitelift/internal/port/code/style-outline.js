// The structure is read from css-tree's tokens, since its parser gives up on nested rules that lack an ampersand.

/** @typedef {{ type: string, text: string, start: number, end: number }} Token */
/** @typedef {{ selectors: string[], conditions: string[], start: number, open: number, end: number }} Rule */
/** @typedef {{ kind: string, text: string, start: number, end: number }} Mark */

const COLOUR_FUNCTION = /^(rgba?|hsla?|hwb|(ok)?lab|(ok)?lch|color)\($/i;
const NO_COLOUR = /^(transparent|currentcolor|inherit|initial|unset|revert(-layer)?|none)$/i;
const TAKES_COLOUR = /^--|color|background|border|outline|shadow|fill|stroke/;

/** @param {string} text */
function tokensOf(text) {
  const { tokenize, tokenNames } = Reflect.get(globalThis, 'csstree');
  /** @type {Token[]} */
  const tokens = [];
  tokenize(text, (/** @type {number} */ type, /** @type {number} */ start, /** @type {number} */ end) => {
    tokens.push({ type: tokenNames[type].replace('-token', ''), text: text.slice(start, end), start, end });
  });
  return tokens.filter(({ type }) => type !== 'comment');
}

/** @param {Token[]} tokens */
const joined = (tokens) => tokens.map((token) => (token.type === 'whitespace' ? ' ' : token.text)).join('').replace(/ +/g, ' ').trim();

/** @param {Token} token */
const nesting = ({ type }) => Number(['function', '(', '['].includes(type)) - Number([')', ']'].includes(type));

/**
 * A rule's selectors, with those of the rule around it filled in.
 * @param {Token[]} tokens
 * @param {string[]} outer
 */
function selectorsOf(tokens, outer) {
  /** @type {Token[][]} */
  const list = [[]];
  let depth = 0;
  for (const token of tokens) {
    depth += nesting(token);
    if (token.type === 'comma' && depth === 0) list.push([]);
    else list[list.length - 1].push(token);
  }
  const own = list.map(joined);
  if (outer.length === 0) return own;
  return outer.flatMap((parent) => own.map((child) => (child.includes('&') ? child.replaceAll('&', () => parent) : `${parent} ${child}`)));
}

/**
 * The custom properties, addresses, colours and sizes in a value.
 * @param {Token[]} all
 * @param {string} property
 * @returns {Mark[]}
 */
function marksOf(all, property) {
  const tokens = all.filter(({ type }) => type !== 'whitespace');
  return tokens.flatMap((token, i) => {
    const mark = (/** @type {string} */ kind, text = token.text, end = token.end) => [{ kind, text, start: token.start, end }];
    const before = tokens[i - 1]?.text.toLowerCase();
    if (before === 'var(') return mark(tokens[i + 1]?.type === 'comma' ? 'optional' : 'variable');
    if (token.type === 'url') return mark('url', token.text.slice(4, -1).trim());
    if (token.type === 'string' && (before === 'url(' || before === '@import')) return mark('url', token.text.slice(1, -1));
    if (token.type === 'dimension' && /px$/i.test(token.text) && Math.abs(parseFloat(token.text)) > 2) return mark('size');
    if (COLOUR_FUNCTION.test(token.text)) {
      const call = all.slice(all.indexOf(token), all.findIndex(({ type, start }) => type === ')' && start > token.start) + 1);
      return call.length === 0 || call.slice(1).some(({ type }) => type === 'function') ? [] : mark('colour', joined(call), call[call.length - 1].end);
    }
    const named = token.type === 'ident' && TAKES_COLOUR.test(property) && !NO_COLOUR.test(token.text) && CSS.supports('color', token.text);
    return token.type === 'hash' || named ? mark('colour') : [];
  });
}

/**
 * One spelling for each colour, so that white equals #fff; empty for any other value.
 * @param {string} value
 */
function colourOf(value) {
  const pen = new OffscreenCanvas(1, 1).getContext('2d');
  if (!pen || /var\(/.test(value) || NO_COLOUR.test(value) || !CSS.supports('color', value)) return '';
  pen.fillStyle = value;
  return String(pen.fillStyle);
}

/**
 * @param {Token[]} tokens
 * @param {Rule} rule
 */
function declarationOf(tokens, { selectors, conditions }) {
  const colon = tokens.findIndex(({ type }) => type === 'colon');
  const directive = tokens[0].type === 'at-keyword';
  const property = tokens[0].text;
  const value = joined(tokens.slice(directive ? 1 : colon + 1));
  return {
    property,
    value,
    colour: property.startsWith('--') ? colourOf(value) : '',
    selectors,
    conditions,
    start: tokens[0].start,
    end: tokens[tokens.length - 1].end,
    marks: marksOf(directive ? tokens : tokens.slice(colon + 1), property),
  };
}

/**
 * The rules and declarations of a style sheet, with their positions.
 * @param {string} text
 */
export function outlineStyles(text) {
  /** @type {Rule[]} */
  const open = [{ selectors: [], conditions: [], start: 0, open: 0, end: text.length }];
  /** @type {Rule[]} */
  const rules = [];
  const declarations = [];
  /** @type {Token[]} */
  let pending = [];
  for (const token of tokensOf(text)) {
    const outer = open[open.length - 1];
    if (token.type === '{') {
      const directive = pending[0]?.type === 'at-keyword';
      const rule = {
        selectors: directive ? outer.selectors : selectorsOf(pending, outer.selectors),
        conditions: directive ? [...outer.conditions, joined(pending)] : outer.conditions,
        start: (pending[0] ?? token).start,
        open: token.start,
        end: text.length,
      };
      open.push(rule);
      rules.push(rule);
      pending = [];
    } else if (token.type === 'semicolon' || token.type === '}') {
      while (pending.at(-1)?.type === 'whitespace') pending.pop();
      if (pending.length > 1) declarations.push(declarationOf(pending, outer));
      if (token.type === '}' && open.length > 1) Object.assign(open.pop() ?? {}, { end: token.end });
      pending = [];
    } else if (pending.length > 0 || token.type !== 'whitespace') {
      pending.push(token);
    }
  }
  return { rules, declarations };
}
