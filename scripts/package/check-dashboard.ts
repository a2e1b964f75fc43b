import assert from 'node:assert/strict';
import { chromium, type Page } from 'playwright';
import { build, preview, type InlineConfig, type Plugin } from 'vite';
import { findBrowser } from '../find-browser.mjs';

/** Builds a project's dashboard with Vite, and uses it in a browser. */
export async function checkDashboard(project: string): Promise<void> {
  const config: InlineConfig = { root: project, configFile: false, logLevel: 'error' };
  await build({ ...config, plugins: [barsOnly] });

  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
  try {
    await inBrowser(server.resolvedUrls!.local[0]!, clickFirstBar);
  } finally {
    await server.close();
  }
}

/** The dashboard has only `Bars`, which can draw a line. No other chart type may be bundled. */
const barsOnly: Plugin = {
  name: 'bars-only',
  generateBundle(_, bundle) {
    const types = Object.values(bundle)
      .flatMap((file) => (file.type === 'chunk' ? Object.entries(file.modules) : []))
      .filter(([, module]) => module.renderedLength > 0)
      .flatMap(([id]) => /echarts[\\/]lib[\\/]chart[\\/](\w+)[\\/]install/.exec(id)?.[1] ?? []);
    assert.deepEqual(types.toSorted(), ['bar', 'line']);
  },
};

async function inBrowser(url: string, visit: (page: Page) => Promise<void>): Promise<void> {
  const browser = await chromium.launch({ executablePath: findBrowser() });
  const errors: string[] = [];
  try {
    const page = await browser.newPage();
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await page.goto(url);
    await visit(page);
  } finally {
    await browser.close();
    // What the page reported explains a failure better than the timeout that it caused.
    assert.deepEqual(errors, []);
  }
}

async function clickFirstBar(page: Page): Promise<void> {
  const total = page.getByRole('definition');
  const bars = page.getByRole('listbox', { name: 'Regions' });
  await total.getByText('45', { exact: true }).waitFor();
  await bars.locator('canvas').waitFor();

  const { width, height } = (await bars.boundingBox())!;
  await bars.click({ position: { x: width / 4, y: height / 2 } });
  await total.getByText('40', { exact: true }).waitFor();
  await page.getByRole('listitem').filter({ hasText: 'North' }).first().waitFor();
}
