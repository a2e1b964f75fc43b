import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { serve } from '@hono/node-server';
import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';
import { chromium, type Browser } from 'playwright';
import { build } from 'vite';
// eslint-disable-next-line imkit/import-direction -- It is a tool of the repository, not a package.
import { findBrowser } from '../../../../scripts/find-browser.mjs';
import { ISOLATION_HEADERS } from './isolation';
import { PROFILES, Tab, type PageApi } from './tab';

/** Some pages on loopback, and one Chromium to open them in. */
export interface Site {
  /** A file that is put here is served under its name. */
  readonly folder: string;
  /** Opens a page in a new context, with nothing cached or compiled. */
  open<Api extends PageApi<Api>>(page: string): Promise<Tab<Api>>;
}

interface SiteOptions {
  /** The names of files in pages/, without their extensions. */
  readonly pages: readonly string[];
  readonly routes?: Hono;
  readonly flags?: readonly string[];
}

const HEADERS = {
  ...ISOLATION_HEADERS,
  'content-security-policy': "default-src 'self' 'unsafe-inline' 'unsafe-eval' blob: data:",
};

/** Starts headless Chromium. */
export function launchBrowser(flags: readonly string[] = []): Promise<Browser> {
  return chromium.launch({ executablePath: findBrowser(), args: [...flags] });
}

/** Builds and serves the pages, runs `work`, and cleans up. */
export async function withSite<Outcome>(
  { pages, routes = new Hono(), flags = [] }: SiteOptions,
  work: (site: Site) => Promise<Outcome>,
): Promise<Outcome> {
  const folder = mkdtempSync(join(tmpdir(), 'imkit-bench-'));
  // Vite's server would compress WebAssembly on the fly, which would slow DuckDB's start.
  const { fetch } = new Hono()
    .use(async (context, next) => {
      await next();
      for (const [name, value] of Object.entries(HEADERS)) context.header(name, value);
    })
    .route('/', routes)
    .use(serveStatic({ root: folder }));
  const server = serve({ fetch, hostname: '127.0.0.1', port: 0, overrideGlobalObjects: false });
  try {
    await Promise.all([once(server, 'listening'), buildPages(pages, folder)]);
    const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    const browser = await launchBrowser(flags);
    const open: Site['open'] = (page) => Tab.open(browser, `${origin}/${page}.html`);
    return await work({ folder, open }).finally(() => browser.close());
  } finally {
    server.close();
    rmSync(folder, { recursive: true });
  }
}

/**
 * Bundles the pages as an app would, with the same imkit as this process: the build or the source.
 */
async function buildPages(pages: readonly string[], folder: string): Promise<void> {
  const imkit = dirname(fileURLToPath(import.meta.resolve('imkit')));
  const alias = [
    { find: /^imkit$/, replacement: join(imkit, 'index') },
    { find: /^imkit(?=\/)/, replacement: imkit },
  ];
  await build({
    configFile: false,
    logLevel: 'error',
    resolve: { alias, tsconfigPaths: true },
    build: {
      outDir: folder,
      minify: PROFILES === undefined,
      reportCompressedSize: false,
      rolldownOptions: {
        input: pages.map((page) => join(import.meta.dirname, '../pages', page)),
        output: { entryFileNames: '[name].js' },
      },
    },
  });
  for (const page of pages) {
    const html = `<!doctype html><body style="margin: 0"><script type="module" src="${page}.js"></script>`;
    writeFileSync(join(folder, `${page}.html`), html);
  }
}
