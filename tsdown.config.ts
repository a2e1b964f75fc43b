import { defineConfig, type Rolldown } from 'tsdown';

const REACT_MODULE =
  /(entries|packages)[\\/](hooks|frame|charts|controls|auto)(\.ts$|[\\/]src[\\/])/;

/**
 * Marks the chunks that hold React code for server-component bundlers. The others stay unmarked,
 * bare `imkit` included, so that a server component can still call the engine.
 */
function useClient({ fileName, facadeModuleId, moduleIds }: Rolldown.RenderedChunk): string {
  const isReact = [facadeModuleId, ...moduleIds].some((id) => id && REACT_MODULE.test(id));
  return isReact && fileName.endsWith('.js') ? "'use client';" : '';
}

/** What only imkit's own packages use is tagged as internal, and left out of the published types. */
export const DECLARATIONS = { compilerOptions: { stripInternal: true } };

export default defineConfig({
  entry: 'entries/*.ts',
  platform: 'neutral',
  target: 'es2023',
  dts: DECLARATIONS,
  // In a shared chunk, a library with side effects would reach apps that use none of its importers.
  unbundle: true,
  // A library that is missing from `dependencies` fails the build, instead of being copied in.
  deps: { onlyBundle: [], neverBundle: [/^node:/] },
  outputOptions: { banner: useClient },
  checks: { pluginTimings: false },
  report: false,
});
