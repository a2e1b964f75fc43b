import { resolve } from 'node:path';
import { build } from 'vite';

/** Bundles the page in memory, and returns its files by URL path. */
export async function buildPage(): Promise<Map<string, string>> {
  const built = await build({
    root: resolve(import.meta.dirname, '../src'),
    configFile: false,
    logLevel: 'error',
    resolve: { tsconfigPaths: true },
    // The minifier would rewrite light-dark() into a form that ignores the theme switch.
    build: { cssMinify: false, write: false, assetsInlineLimit: 0, reportCompressedSize: false },
  });
  const files = [built].flat().flatMap((bundle) => ('output' in bundle ? bundle.output : []));
  return new Map(
    files.map((file) => [
      `/${file.fileName}`,
      file.type === 'chunk' ? file.code : Buffer.from(file.source).toString(),
    ]),
  );
}
