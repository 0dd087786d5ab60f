import { exportsOf, importsOf } from './script-links.js';
import { dotted, introduced, isFunction, isVariable, keysTaken, scopedTo, textOf, walk } from './syntax-tree.js';

/** @typedef {import('./syntax-tree.js').Syntax} Syntax */
/** @typedef {{ start: number, end: number, value: string }} Remark */

const ABOUT_THE_FILE = /copyright|licen[cs]e|eslint-(disable|enable)(?!-)|^\s*globals? /i;
const PLACEHOLDERS = /(^|\.)(placeholders|ph)$/i;

/**
 * The code without its layout, comments, quotes and export keyword, to tell whether two functions are the same.
 * @param {Syntax} node
 */
const essence = (node) => JSON.stringify(node.declaration ?? node, (key, value) => (
  ['start', 'end', 'raw'].includes(key) || typeof value === 'bigint' ? undefined : value));

/** @param {Syntax} node */
function kindOf(node) {
  const inner = node.declaration ?? node;
  if (node.type === 'ImportDeclaration') return 'import';
  if (node.type.startsWith('Export') && !node.declaration) return 'exports';
  if (isFunction(inner) || isFunction(inner.declarations?.[0].init)) return 'function';
  return node.declaration || introduced(node).length > 0 ? 'value' : 'effect';
}

/**
 * The statements of a body, each with the comments that belong to it.
 * @param {Syntax[]} body
 * @param {string} text
 * @param {Remark[]} remarks
 * @param {boolean} top whether these are the module's own, whose functions are opened up too
 * @returns {object[]}
 */
function statementsOf(body, text, remarks, top) {
  return body.map((node) => {
    let { start } = node;
    for (const remark of remarks.filter(({ end }) => end <= node.start).reverse()) {
      const onItsOwnLine = /^[ \t]*$/.test(text.slice(text.lastIndexOf('\n', remark.start) + 1, remark.start));
      if (!/^[ \t]*\n?[ \t]*$/.test(text.slice(remark.end, start)) || !onItsOwnLine || ABOUT_THE_FILE.test(remark.value)) break;
      start = remark.start;
    }
    const trailing = remarks.find((remark) => remark.start >= node.end);
    const inner = node.declaration ?? node;
    const callable = [inner, inner.declarations?.[0].init].find(isFunction);
    const steps = top && Array.isArray(callable?.body.body) ? callable.body.body : [];
    const declared = node.type === 'ImportDeclaration' ? node.specifiers.map((/** @type {Syntax} */ entry) => entry.local) : introduced(node);
    const names = declared.map((/** @type {Syntax} */ { name }) => name);
    return {
      kind: kindOf(node),
      start,
      codeStart: node.start,
      end: trailing && /^[ \t]*$/.test(text.slice(node.end, trailing.start)) ? trailing.end : node.end,
      declares: node.type === 'ExportDefaultDeclaration' && names.length === 0 ? ['default'] : names,
      parameters: callable?.params.map((/** @type {Syntax} */ parameter) => (parameter.left ?? parameter).name ?? '{}') ?? [],
      essence: essence(node),
      steps: statementsOf(steps.flatMap((/** @type {Syntax} */ step) => step.block?.body ?? [step]), text, remarks, false),
    };
  });
}

/**
 * Each use of a variable, with the position of its declaration if that is not at the top of the module.
 * @param {Syntax} program
 */
function referencesOf(program) {
  /** @type {object[]} */
  const references = [];
  const own = new Set(program.body.flatMap(introduced));
  /** @type {Map<Syntax, Syntax[]>} */
  const scopes = new Map();
  walk(program, (node, above) => {
    scopes.set(node, scopedTo(node));
    if (above.length === 0 || own.has(node) || !isVariable(node, above[0]) || above[1]?.source) return;
    const local = above.flatMap((scope) => scopes.get(scope) ?? []).find(({ name }) => name === node.name);
    const change = above.find(({ type }) => type === 'AssignmentExpression' || type === 'UpdateExpression');
    const assigns = introduced(change?.left ?? change?.argument).includes(node);
    if (local !== node) references.push({ name: node.name, start: node.start, declaredAt: local?.start ?? -1, assigns });
  });
  return references;
}

/**
 * Every string, with what receives it. A constant that is passed to a function counts as its text.
 * @param {Syntax} program
 */
function literalsOf(program) {
  /** @type {object[]} */
  const literals = [];
  /** @type {Map<string, string | undefined>} */
  const constants = new Map();
  walk(program, (node, [parent]) => {
    // A name that is declared twice cannot be told without its scope.
    if (node.type !== 'VariableDeclarator') return;
    const known = parent.kind === 'const' && !constants.has(node.id.name) && typeof node.init?.value === 'string';
    constants.set(node.id.name, known ? node.init.value : undefined);
  });
  walk(program, (node, above) => {
    const [parent] = above;
    const constant = node.type === 'Identifier' && parent.arguments?.includes(node) ? constants.get(node.name) : undefined;
    if (constant !== undefined) literals.push({ text: constant, start: node.start, end: node.end, receiver: dotted(parent.callee), key: '' });
    if (!/^(Template)?Literal$/.test(node.type) || parent.source === node || parent.key === node) return;
    const key = dotted(parent.type === 'ArrayExpression' ? above[1].id : parent.key);
    if (node.type === 'Literal' && typeof node.value !== 'string' && !node.regex && parent.type !== 'Property') return;
    const user = above.find((outer) => isFunction(outer) || /^(Call|New|Assignment)Expression$/.test(outer.type));
    const receiver = user?.callee && node.start >= user.callee.end ? user.callee : user?.left;
    literals.push({ text: textOf(node), start: node.start, end: node.end, receiver: dotted(receiver), key });
  });
  return literals;
}

/**
 * The keys that are read from the placeholders.
 * @param {Syntax} program
 */
function placeholdersOf(program) {
  const holders = new Set();
  const fetches = (/** @type {Syntax | undefined} */ node) => /(fetch|get)Placeholders$/.test(dotted((node?.argument ?? node)?.callee));
  const holds = (/** @type {Syntax | undefined} */ node) => fetches(node) || holders.has(dotted(node)) || PLACEHOLDERS.test(dotted(node));
  /** @type {object[]} */
  const keys = [];
  walk(program, (node, [parent]) => {
    const add = (/** @type {string} */ text) => keys.push({ text, start: node.start, end: node.end, receiver: '', key: '' });
    if (node.type === 'VariableDeclarator' && node.id.name && fetches(node.init)) holders.add(node.id.name);
    if (node.type === 'VariableDeclarator' && node.init && holds(node.init)) keysTaken(node.id)?.forEach(add);
    const read = node.type === 'MemberExpression' && holds(node.object) && parent.callee !== node
      && !(parent.type === 'AssignmentExpression' && parent.left === node);
    const name = read ? dotted(node).split('.').pop() ?? '' : '';
    if (name && name !== '${}') add(name);
  });
  return keys;
}

/**
 * What porting needs to know about a module. The text is parsed, never run.
 * @param {string} text
 */
export function outlineScript(text) {
  const acorn = Reflect.get(globalThis, 'acorn');
  /** @type {Remark[]} */
  const remarks = [];
  try {
    const program = acorn.parse(text, { ecmaVersion: 'latest', sourceType: 'module', allowHashBang: true, onComment: remarks });
    return {
      fault: '',
      statements: statementsOf(program.body, text, remarks, true),
      imports: importsOf(program),
      exports: exportsOf(program),
      references: referencesOf(program),
      literals: literalsOf(program),
      placeholders: placeholdersOf(program),
    };
  } catch (error) {
    if (!(error instanceof SyntaxError || error instanceof RangeError)) throw error;
    return { fault: error.message, statements: [], imports: [], exports: [], references: [], literals: [], placeholders: [] };
  }
}
