import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import tailwindcss from '@tailwindcss/vite';
import { build, preview, type InlineConfig, type Plugin } from 'vite';
import { generateOrders } from './generate-orders';

/** The running app. */
export interface Retail {
  readonly url: string;
  close(): Promise<void>;
}

function ordersApi(): Plugin {
  const body = JSON.stringify(generateOrders());
  return {
    name: 'orders-api',
    configurePreviewServer({ middlewares }) {
      middlewares.use('/api/orders', (_request, response) => {
        response.setHeader('content-type', 'application/json').end(body);
      });
    },
  };
}

/** Builds the app, and serves it with its orders on loopback, on the first free port from `port`. */
export async function startRetail(port: number): Promise<Retail> {
  const outDir = await mkdtemp(join(tmpdir(), 'imkit-retail-'));
  const config: InlineConfig = {
    root: resolve(import.meta.dirname, '../src'),
    configFile: false,
    logLevel: 'error',
    resolve: { tsconfigPaths: true },
    plugins: [tailwindcss(), ordersApi()],
    build: { outDir, reportCompressedSize: false },
    preview: { host: '127.0.0.1', port },
  };
  await build(config);
  const server = await preview(config);
  return {
    url: server.resolvedUrls!.local[0]!,
    async close() {
      await server.close();
      await rm(outDir, { recursive: true });
    },
  };
}
