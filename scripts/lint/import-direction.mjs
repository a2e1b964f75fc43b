import { dirname, relative, resolve, sep } from 'node:path';

/**
 * Keeps imports pointing one way. The option maps each package to those directly below it; a
 * package may import everything that it reaches that way. Without the option, any package may be
 * imported. Either way, a package is entered only through its index.
 * @type {import('eslint').Rule.RuleModule}
 */
export const importDirection = {
  meta: {
    type: 'problem',
    schema: [{ type: 'object' }],
    messages: {
      escapes: '"{{source}}" leaves {{home}}. Import another package by its name.',
      deep: '"{{source}}" goes around the index of its package. Import "@imkit/{{target}}".',
      direction: '{{home}} may not import "{{source}}". It may import: {{allowed}}.',
    },
  },
  create(context) {
    const home = homeOf(context.filename);
    /** @type {Record<string, string[]> | undefined} */
    const layers = context.options[0];

    /** @param {{ source?: import('eslint').Rule.Node | null }} declaration */
    function check({ source: node }) {
      if (node?.type !== 'Literal' || typeof node.value !== 'string') return;
      const source = node.value;

      if (source.startsWith('.')) {
        const destination = resolve(dirname(context.filename), source);
        // Tests, which have no layers, share fixtures and tools, but not another package's insides.
        const [folder, , part] = partsOf(destination);
        const isShared = !layers && (folder !== 'packages' || part === 'test');
        if (homeOf(destination) !== home && !isShared) {
          context.report({ node, messageId: 'escapes', data: { source, home } });
        }
        return;
      }

      const [scope, target = '', ...rest] = source.split('/');
      if (scope === '@imkit' && rest.length > 0) {
        context.report({ node, messageId: 'deep', data: { source, target } });
      } else if (layers && (scope === '@imkit' || scope === 'imkit')) {
        const allowed = importable(home, layers);
        if (!allowed.includes(scope === 'imkit' ? 'imkit' : source)) {
          const data = { source, home, allowed: allowed.join(', ') || 'no other package' };
          context.report({ node, messageId: 'direction', data });
        }
      }
    }

    return {
      'ImportDeclaration, ImportExpression, TSImportType': check,
      'ExportNamedDeclaration, ExportAllDeclaration': check,
    };
  },
};

const root = resolve(import.meta.dirname, '../..');

/**
 * The workspace member that holds a path, such as "packages/engine".
 * @param {string} path
 * @returns {string}
 */
function homeOf(path) {
  return partsOf(path).slice(0, 2).join('/');
}

/**
 * @param {string} path
 * @returns {string[]}
 */
function partsOf(path) {
  return relative(root, path).split(sep);
}

/**
 * Apps see only what users see; packages see the packages below them.
 * @param {string} home
 * @param {Record<string, string[]>} layers
 * @returns {string[]}
 */
function importable(home, layers) {
  const [folder, name = ''] = home.split('/');
  if (folder === 'apps') return ['imkit'];
  const reached = new Set(layers[name]);
  for (const layer of reached) layers[layer]?.forEach((below) => reached.add(below));
  return [...reached].map((layer) => `@imkit/${layer}`);
}
