/** @typedef {{ type: string, start: number, end: number, [field: string]: any }} Syntax A node of an ESTree. */

/** Stands for a part of a string that is only known when the code runs. */
const HOLE = '${}';

/**
 * @param {Syntax} node
 * @returns {Syntax[]}
 */
function childrenOf(node) {
  return Object.values(node).flat().filter((child) => typeof child?.type === 'string');
}

/**
 * Visits each node with its ancestors, the nearest first.
 * @param {Syntax} node
 * @param {(node: Syntax, above: Syntax[]) => void} visit
 * @param {Syntax[]} above
 */
export function walk(node, visit, above = []) {
  visit(node, above);
  const chain = [node, ...above];
  // A shorthand property's key and value may be one node.
  new Set(childrenOf(node)).forEach((child) => walk(child, visit, chain));
}

/** @param {Syntax | null | undefined} node */
export function isFunction(node) {
  return /Function/.test(node?.type ?? '');
}

/**
 * The identifiers that a pattern or a declaration introduces.
 * @param {Syntax | null | undefined} node
 * @returns {Syntax[]}
 */
export function introduced(node) {
  switch (node?.type) {
    case 'Identifier': return [node];
    case 'ObjectPattern': return node.properties.flatMap(introduced);
    case 'ArrayPattern': return node.elements.flatMap(introduced);
    case 'Property': return introduced(node.value);
    case 'RestElement': return introduced(node.argument);
    case 'AssignmentPattern': return introduced(node.left);
    case 'VariableDeclaration': return node.declarations.flatMap(introduced);
    case 'VariableDeclarator': case 'FunctionDeclaration': case 'ClassDeclaration': return introduced(node.id);
    case 'ExportNamedDeclaration': return introduced(node.declaration);
    case 'ExportDefaultDeclaration': return node.declaration.type === 'Identifier' ? [] : introduced(node.declaration);
    default: return [];
  }
}

/**
 * The identifiers whose scope is this node.
 * @param {Syntax} node
 * @returns {Syntax[]}
 */
export function scopedTo(node) {
  if (isFunction(node)) return [...node.params.flatMap(introduced), ...(node.type === 'FunctionExpression' ? introduced(node.id) : [])];
  if (node.type === 'CatchClause') return introduced(node.param);
  if (node.type === 'BlockStatement' || node.type === 'StaticBlock') return node.body.flatMap(introduced);
  if (node.type === 'SwitchStatement') return node.cases.flatMap((/** @type {Syntax} */ branch) => branch.consequent.flatMap(introduced));
  const head = node.type.startsWith('For') ? node.init ?? node.left : null;
  return head?.type === 'VariableDeclaration' ? introduced(head) : [];
}

/**
 * Whether an identifier names a variable, and not a property or a label.
 * @param {Syntax} node
 * @param {Syntax} parent
 */
export function isVariable(node, parent) {
  if (node.type !== 'Identifier' || /^(Import.*Specifier|MetaProperty|ExportAllDeclaration)$/.test(parent.type)) return false;
  if (parent.type === 'ExportSpecifier') return parent.local === node;
  if (parent.value === node) return true;
  return parent.label !== node && (parent.computed || (parent.property !== node && parent.key !== node));
}

/**
 * A string as far as it can be read, with a hole for each unknown part.
 * @param {Syntax} node
 * @returns {string}
 */
export function textOf(node) {
  if (node.type === 'Literal') return node.regex ? node.raw : String(node.value);
  if (node.type === 'TemplateLiteral') return node.quasis.map((/** @type {Syntax} */ part) => part.value.cooked ?? part.value.raw).join(HOLE);
  return node.operator === '+' && node.left ? textOf(node.left) + textOf(node.right) : HOLE;
}

/**
 * The last name of what is called or assigned, as in "block.classList.add".
 * @param {Syntax | undefined} node
 * @returns {string}
 */
export function dotted(node) {
  if (node?.type === 'MemberExpression') return `${dotted(node.object)}.${node.computed ? textOf(node.property) : node.property.name}`;
  return node?.name ?? (node?.type === 'Literal' ? String(node.value) : '');
}

/**
 * The keys that a pattern takes from an object; null if it takes the whole.
 * @param {Syntax | undefined} pattern
 * @returns {string[] | null}
 */
export function keysTaken(pattern) {
  if (pattern?.type !== 'ObjectPattern' || pattern.properties.some((/** @type {Syntax} */ entry) => !entry.key || entry.computed)) return null;
  return pattern.properties.map((/** @type {Syntax} */ entry) => dotted(entry.key));
}
