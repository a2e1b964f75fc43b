import { execFileSync, spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { chromium } from 'playwright';
import { build } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { findBrowser } from '../../../scripts/find-browser.mjs';
import { freePort, LOOPBACK } from '../../../scripts/services/free-port';
import { installNext } from '../../../scripts/services/next';
import { sourceAliases } from '../../../scripts/source-aliases';
import { recipe } from './recipe';
import { SALES } from './sales';

const pageNamed = (name) =>
  `import { View } from '${name === 'a' ? '.' : '..'}/view'; export default () => <View name="${name}" />;`;
const FILES = {
  'app/filters.jsx': recipe('Next.js App Router').replace("'imkit'", "'../imkit/index.js'"),
  'app/page.jsx': pageNamed('a'),
  'app/b/page.jsx': pageNamed('b'),
  'app/layout.jsx': `
    import { Filters } from './filters';
    export const dynamic = 'force-dynamic';
    const sources = { sales: ${JSON.stringify(SALES)} };
    export default ({ children }) => <html><body><Filters sources={sources}>{children}</Filters></body></html>;`,
  'app/view.jsx': `
    'use client';
    import Link from 'next/link';
    import { sum, useFilters, useVisual } from '../imkit/index.js';
    export function View({ name }) {
      const query = { source: 'sales', measures: { amount: sum('amount') } };
      const total = useVisual({ id: 'kpi', query }).result?.rows[0].amount;
      const bars = useVisual({ id: 'bars', query: { ...query, groupBy: 'country' } });
      return <>
        <h1>{name} {total}</h1>
        <p>{useFilters().map(({ values }) => values).join()}</p>
        {bars.result?.rows.map((row) => <button key={row.country} onClick={() => bars.select(row)}>{row.country}</button>)}
        <Link href="/b?tab=2">next</Link>
      </>;
    }`,
  'entry.js': `export { sum } from 'imkit/engine'; export * from 'imkit/hooks';`,
};

/** Writes the app, with a bundle of the source in place of the package. */
async function writeApp(root, app) {
  const config = `export default { turbopack: { root: ${JSON.stringify(root)} } };`;
  for (const [name, code] of Object.entries({ ...FILES, 'next.config.mjs': config })) {
    mkdirSync(dirname(join(app, name)), { recursive: true });
    writeFileSync(join(app, name), code);
  }
  await build({
    configFile: false,
    root: resolve(import.meta.dirname, '../../..'),
    logLevel: 'error',
    resolve: { alias: sourceAliases },
    oxc: { jsx: { development: false } },
    build: {
      outDir: join(app, 'imkit'),
      minify: false,
      lib: { entry: join(app, 'entry.js'), formats: ['es'], fileName: () => 'index.js' },
      rolldownOptions: { external: /^react(-dom)?(\/|$)/ },
    },
  });
}

test('the Next.js recipe keeps filters through a link, Back and a reload', async () => {
  const root = installNext();
  const app = mkdtempSync(join(root, 'app-'));
  onTestFinished(() => rmSync(app, { recursive: true }));
  await writeApp(root, app);
  const next = join(root, 'node_modules/next/dist/bin/next');
  const env = { ...process.env, NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1' };
  execFileSync(process.execPath, [next, 'build'], { cwd: app, env });
  const port = String(await freePort());
  const server = spawn(process.execPath, [next, 'start', '-H', LOOPBACK, '-p', port], {
    cwd: app,
    env,
  });
  onTestFinished(() => void server.kill());
  const browser = await chromium.launch({ executablePath: findBrowser() });
  onTestFinished(() => browser.close());
  const origin = `http://${LOOPBACK}:${port}`;
  const slowly = { timeout: 20_000 };
  await expect.poll(async () => (await fetch(origin)).status, slowly).toBe(200);

  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  const shows = (heading) => expect.poll(() => page.textContent('h1'), slowly).toBe(heading);
  await page.goto(origin);
  await page.getByRole('button', { name: 'FR' }).click();
  await shows('a 7');
  await page.getByText('next').click();
  await shows('b 7');
  await expect.poll(() => page.url(), slowly).toContain('/b?tab=2&filters=1.');
  expect(await (await fetch(page.url())).text()).toContain('<p>FR</p>');
  await page.goBack();
  await shows('a 7');
  await page.goBack();
  await shows('a 63');
  await page.goForward();
  await shows('a 7');
  await page.reload();
  await shows('a 7');
  expect(errors).toEqual([]);
}, 300_000);
