import { dotted, introduced, isVariable, keysTaken, textOf, walk } from './syntax-tree.js';

/** @typedef {import('./syntax-tree.js').Syntax} Syntax */

/**
 * The members that are read from a variable; null if it is also used as a whole.
 * @param {Syntax} scope
 * @param {Syntax} variable
 */
function membersRead(scope, variable) {
  /** @type {(string[] | null)[]} */
  const uses = [];
  walk(scope, (node, [parent]) => {
    if (node === variable || node.name !== variable.name || !isVariable(node, parent)) return;
    uses.push(parent.object === node && !parent.computed ? [parent.property.name] : keysTaken(parent.id));
  });
  return uses.includes(null) ? null : [...new Set(uses.flatMap((names) => names ?? []))];
}

/**
 * The exports that the result of import() is asked for; null if that cannot be told.
 * @param {Syntax[]} above
 */
function namesAwaited(above) {
  const [parent, outer] = above;
  const taken = (/** @type {Syntax | undefined} */ pattern, /** @type {Syntax} */ scope) => (
    pattern?.type === 'Identifier' ? membersRead(scope, pattern) : keysTaken(pattern));
  if (parent.type === 'AwaitExpression') {
    if (outer.object === parent && !outer.computed) return [outer.property.name];
    return taken(outer.id, above[3] ?? outer);
  }
  const callback = parent.property?.name === 'then' ? outer.arguments?.[0] : null;
  return callback?.params ? taken(callback.params[0], callback) : null;
}

/**
 * Every import, static or dynamic, and every re-export.
 * @param {Syntax} program
 */
export function importsOf(program) {
  /** @type {object[]} */
  const imports = [];
  walk(program, (node, above) => {
    if (!node.source?.type) return;
    const link = { specifier: textOf(node.source), start: node.source.start, end: node.source.end, bindings: [], members: [] };
    /** @type {Syntax[]} */
    const specifiers = node.specifiers ?? [];
    const namespace = specifiers.find((entry) => entry.type === 'ImportNamespaceSpecifier');
    if (node.type === 'ImportExpression') {
      imports.push({ ...link, form: 'dynamic', members: namesAwaited(above) ?? [] });
    } else if (node.type !== 'ImportDeclaration') {
      imports.push({ ...link, form: 'reexport', members: specifiers.map((entry) => dotted(entry.local)) });
    } else if (namespace || specifiers.length === 0 || node.attributes?.length) {
      const members = namespace && specifiers.length === 1 ? membersRead(program, namespace.local) : null;
      imports.push({ ...link, form: 'whole', members: members ?? [] });
    } else {
      const bindings = specifiers.map((entry) => ({ name: entry.imported ? dotted(entry.imported) : 'default', local: entry.local.name }));
      imports.push({ ...link, form: 'named', bindings });
    }
  });
  return imports;
}

/**
 * What a module exports. The name * stands for all that another module does.
 * @param {Syntax} program
 */
export function exportsOf(program) {
  return program.body.flatMap((/** @type {Syntax} */ node) => {
    const from = node.source?.value ?? '';
    if (node.type === 'ExportAllDeclaration') return [{ name: node.exported ? dotted(node.exported) : '*', local: '*', from }];
    if (node.type === 'ExportDefaultDeclaration') return [{ name: 'default', local: introduced(node)[0]?.name ?? 'default', from }];
    if (node.type !== 'ExportNamedDeclaration') return [];
    return [
      ...introduced(node).map(({ name }) => ({ name, local: name, from })),
      ...node.specifiers.map((/** @type {Syntax} */ entry) => ({ name: dotted(entry.exported), local: dotted(entry.local), from })),
    ];
  });
}
