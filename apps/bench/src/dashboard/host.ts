import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build as bundle } from 'vite';
import { forkOn, nextMessage, type Build, type BuildName } from '../harness/builds';
import { PROFILES } from '../harness/tab';
import type { Workload } from './workload';

/** One build's pages and server, on loopback. */
export interface Host {
  readonly build: BuildName;
  readonly origin: string;
  /** Gives the server a new engine and handler, with nothing cached. */
  restart(): Promise<void>;
  /** The queries that DuckDB has run since then. */
  statements(): Promise<string[]>;
  /** The milliseconds that the server's DuckDB takes to run and read some SQL. */
  time(statements: readonly string[]): Promise<number>;
  close(): void;
}

/** Builds the workloads' pages for production, and starts their server in a process of its own. */
export async function startHost(build: Build, workloads: readonly Workload[]): Promise<Host> {
  const folder = mkdtempSync(join(tmpdir(), 'imkit-bench-'));
  const server = forkOn(build, new URL('server.ts', import.meta.url), [build.root, folder]);
  function close(): void {
    server.kill();
    rmSync(folder, { recursive: true });
  }
  const [port] = await Promise.all([
    nextMessage<number>(server),
    ...workloads.map((workload) => buildPage(workload, build, folder)),
  ]).catch((error: unknown) => {
    close();
    throw error;
  });
  const origin = `http://127.0.0.1:${port}`;
  async function post<Answer>(path: string, body?: unknown): Promise<Answer> {
    const response = await fetch(origin + path, { method: 'POST', body: JSON.stringify(body) });
    assert.ok(response.ok, `The server failed at ${path}.`);
    return (await response.json()) as Answer;
  }
  return {
    build: build.name,
    origin,
    restart: () => post('/restart'),
    statements: () => post('/statements'),
    time: (statements) => post('/time', statements),
    close,
  };
}

/** Bundles the probe as one script, to run before a page's own. */
export async function buildProbe(): Promise<string> {
  const entry = join(import.meta.dirname, 'probe.ts');
  const built = await bundle({
    configFile: false,
    logLevel: 'error',
    build: { write: false, minify: false, lib: { entry, formats: ['iife'], name: 'probe' } },
  });
  return [built].flat().flatMap((each) => ('output' in each ? each.output[0].code : []))[0]!;
}

/** Uses the settings of the demo's own build, but keeps functions' names for a profile. */
async function buildPage(workload: Workload, { root }: Build, folder: string): Promise<void> {
  await bundle({
    root: workload.pageFolder(root),
    base: `/${workload.name}/`,
    configFile: false,
    logLevel: 'error',
    resolve: {
      alias: [{ find: /^imkit$/, replacement: join(root, 'entries/index.ts') }],
      dedupe: ['react', 'react-dom'],
      tsconfigPaths: true,
    },
    build: {
      outDir: join(folder, workload.name),
      minify: PROFILES === undefined,
      cssMinify: false,
      assetsInlineLimit: 0,
      reportCompressedSize: false,
    },
  });
}
