import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';

/** What a user would ship for some code, React aside. */
export interface Bundle {
  /** Of all its files, those that load on demand too, in kB of 1,000 bytes. */
  readonly gzipped: number;
  /** The ECharts chart types in it. */
  readonly chartTypes: readonly string[];
  /** The libraries that it holds or imports. */
  readonly libraries: readonly string[];
  /** The paths of the files that it has code from. */
  readonly modules: readonly string[];
  readonly hasWasm: boolean;
}

/** A bar chart with axes and tooltips in ECharts alone. */
export const BARE_ECHARTS = `
import { BarChart } from 'echarts/charts';
import { GridComponent, TooltipComponent } from 'echarts/components';
import { init, use } from 'echarts/core';
import { CanvasRenderer } from 'echarts/renderers';
use([BarChart, GridComponent, TooltipComponent, CanvasRenderer]);
globalThis.app = init;`;

/** A dashboard of one bar chart on a remote engine. */
export const ONE_CHART = `
import { Bars, count, createEngine, FilterBar, httpProvider, IMProvider } from 'imkit';
globalThis.app = [Bars, count, createEngine, FilterBar, httpProvider, IMProvider];`;

/** The most that `ONE_CHART` may weigh after gzip, in kB. */
export const ONE_CHART_BUDGET = 290;

/** Everything in the entries that need no view. */
export const HEADLESS = `
import * as engine from 'imkit/engine';
import * as manager from 'imkit/manager';
globalThis.app = [engine, manager];`;

const APP = join(import.meta.dirname, 'app.js');
const ENTRIES = join(import.meta.dirname, '../../../entries');

/** Builds code for production with Vite, against imkit's build in a folder or else its sources. */
export async function bundle(code: string, folder = ENTRIES): Promise<Bundle> {
  const alias = [
    { find: /^imkit$/, replacement: join(folder, 'index') },
    { find: /^imkit(?=\/)/, replacement: folder },
  ];
  const made = await build({
    configFile: false,
    logLevel: 'error',
    resolve: { alias, tsconfigPaths: true },
    define: { 'process.env.NODE_ENV': '"production"' },
    // Under a test runner's NODE_ENV, Vite would compile JSX with file names and line numbers.
    oxc: { jsx: { development: false } },
    plugins: [
      {
        name: 'app',
        resolveId: (id) => (id === APP ? id : null),
        load: (id) => (id === APP ? code : null),
      },
    ],
    build: { write: false, rolldownOptions: { input: APP, external: /^react(-dom)?($|\/)/ } },
  });
  const files = [made].flat().flatMap((each) => ('output' in each ? each.output : []));
  const chunks = files.filter((file) => file.type === 'chunk');
  const modules = chunks.flatMap((chunk) =>
    Object.entries(chunk.modules).flatMap(([id, { renderedLength }]) =>
      renderedLength > 0 ? id : [],
    ),
  );
  const named = (pattern: RegExp): string[] => modules.flatMap((id) => pattern.exec(id)?.[1] ?? []);
  const imported = chunks.flatMap(({ imports }) => imports).filter((id) => !id.endsWith('.js'));
  const bytes = files.map(
    (file) => gzipSync(file.type === 'chunk' ? file.code : file.source).length,
  );
  return {
    gzipped: bytes.reduce((sum, size) => sum + size, 0) / 1000,
    chartTypes: named(/echarts\/lib\/chart\/(\w+)\/install/),
    libraries: [...new Set([...named(/.*node_modules\/((?:@[^/]+\/)?[^/]+)/), ...imported])],
    modules,
    hasWasm: files.some((file) =>
      (file.type === 'chunk' ? file.code : file.fileName).includes('.wasm'),
    ),
  };
}

/** The libraries of a bundle that draw. */
export function viewLibraries({ libraries }: Bundle): string[] {
  return libraries.filter((name) => /react|echarts|zrender/.test(name));
}
