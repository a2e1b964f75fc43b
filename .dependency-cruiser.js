// Checks that no files import each other in a cycle, and that the engine's layers keep their order.

/** The engine's folders from the bottom. Each may import only itself and those before it. */
const ENGINE_LAYERS = ['language', 'scan', 'model', 'fetch', 'plan', 'result', 'execute'];
const ENGINE = '^packages/engine/src';

/** @type {import('dependency-cruiser').IConfiguration} */
export default {
  forbidden: [
    {
      name: 'no-cycle',
      comment: 'Move what both files need into a third, or pass it in as an argument.',
      severity: 'error',
      from: {},
      to: { circular: true },
    },
    ...ENGINE_LAYERS.map((layer, position) => {
      const allowed = ENGINE_LAYERS.slice(0, position + 1);
      return {
        name: `engine-layer-${layer}`,
        comment: `${layer}/ may import only from ${allowed.join(', ')}.`,
        severity: 'error',
        from: { path: `${ENGINE}/${layer}/` },
        to: { pathNot: `${ENGINE}/(${allowed.join('|')})/` },
      };
    }),
    {
      name: 'engine-folder-without-layer',
      comment: 'Put the file in one of the layers, or add its folder to ENGINE_LAYERS.',
      severity: 'error',
      from: {},
      to: { path: `${ENGINE}/[^/]+/`, pathNot: `${ENGINE}/(${ENGINE_LAYERS.join('|')})/` },
    },
  ],
  options: {
    // Counts imports of types too.
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    includeOnly: '^(packages|apps|entries|scripts)/',
    // Tests and stories may import anything.
    exclude: '/(node_modules|dist|test)/|\\.(test|test-d|stories)\\.tsx?$',
  },
};
