// ESLint rules for the shape of the import graph. The usual plug-ins pass over `import type`, which these count too.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';

const RELATIVE_IMPORT = /(?:from |import ?\(?)'(\.[^'?]+)'/g;

const importsOfFile = new Map();

function importsOf(file) {
  if (!importsOfFile.has(file)) {
    const text = existsSync(file) ? readFileSync(file, 'utf8') : '';
    const targets = [...text.matchAll(RELATIVE_IMPORT)].map(([, path]) => resolve(dirname(file), path));
    importsOfFile.set(file, targets);
  }
  return importsOfFile.get(file);
}

/** The files on a way of imports from `from` to `to`, or null if there is none. */
function findWay(from, to, seen = new Set()) {
  if (from === to) return [to];
  if (seen.has(from)) return null;
  seen.add(from);
  for (const next of importsOf(from)) {
    const way = findWay(next, to, seen);
    if (way) return [from, ...way];
  }
  return null;
}

/** Makes a rule from a function that is given each relative import, and returns what is wrong with it. */
const ruleOf = (faultOf) => ({
  meta: { schema: false },
  create(context) {
    const check = ({ source }) => {
      if (typeof source?.value !== 'string' || !source.value.startsWith('.')) return;
      const message = faultOf(context.filename, resolve(dirname(context.filename), source.value), context);
      if (message) context.report({ node: source, message });
    };
    const nodes = ['ImportDeclaration', 'ImportExpression', 'ExportNamedDeclaration', 'ExportAllDeclaration'];
    return Object.fromEntries(nodes.map((node) => [node, check]));
  },
});

export const rules = {
  'no-circle': ruleOf((file, target, { cwd }) => {
    const way = findWay(target, file);
    return way && `This import closes a circle: ${way.map((each) => relative(cwd, each)).join(' → ')}.`;
  }),
  /** The option lists, for each folder, its sub-folders in order. */
  'folder-order': ruleOf((file, target, { cwd, options: [orders] }) => {
    for (const [folder, order] of Object.entries(orders)) {
      const [own, other] = [file, target].map((each) => relative(resolve(cwd, folder), each).split(sep));
      if (own[0] === '..' || own.length === 1) continue;
      if (!order.includes(own[0])) return `${folder}/${own[0]} has no place in the order in eslint.config.js.`;
      if (order.indexOf(other[0]) > order.indexOf(own[0])) {
        return `${folder}/${own[0]} imports only the folders before it in: ${order.join(', ')}.`;
      }
    }
    return null;
  }),
};
