import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import ts from 'typescript';
import manifest from '../../package.json' with { type: 'json' };
import { root } from './sources';

const REACT_ENTRIES = ['hooks', 'charts', 'controls', 'auto'];
/**
 * The entries that export again from client modules. Translations and export formats hold
 * functions, so a server component can pass them as props only as such references.
 */
const FORWARDING_ENTRY = /^(index|typed|xlsx|locale-\w+)$/;
const VIEW_LIBRARY = /^(react|react-dom|echarts|@tanstack\/react-[^/]+)(\/|$)|^zustand$/;

/** Fails on anything that publint has to say about a tarball, its suggestions too. */
export async function lintTarball(path: string): Promise<void> {
  const tarball = new Uint8Array(readFileSync(path)).buffer;
  const { messages, pkg } = await publint({ pack: { tarball }, strict: true });
  assert.deepEqual(
    messages.map((message) => formatMessage(message, pkg, { color: false })),
    [],
  );
}

/** Checks that every entry is exported, and that only the React ones are client modules. */
export function checkEntries(): void {
  const files = readdirSync(join(root, 'entries')).filter((file) => file.endsWith('.ts'));
  for (const name of files.map((file) => basename(file, '.ts'))) {
    const subpath = name === 'index' ? '.' : `./${name}`;
    assert.ok(subpath in manifest.exports, `Add "${subpath}" to the exports of package.json.`);

    const file = join(root, 'dist', `${name}.js`);
    const isReact = REACT_ENTRIES.includes(name);
    assert.equal(isClientModule(file), isReact, `The 'use client' of ${file} is wrong.`);
    if (isReact) continue;

    // A forwarding entry may reach React, but only across a client boundary.
    const { clientModules, libraries } = serverSideOf(file);
    const views = libraries.filter((library) => VIEW_LIBRARY.test(library));
    assert.deepEqual(views, [], `${file} loads a view library on the server.`);
    if (!FORWARDING_ENTRY.test(name))
      assert.deepEqual(clientModules, [], `${file} is not headless.`);
  }
}

function isClientModule(file: string): boolean {
  return /^['"]use client['"]/.test(readFileSync(file, 'utf8'));
}

/** Follows a module's imports as a server-component bundler does, up to the client modules. */
function serverSideOf(entry: string): { clientModules: string[]; libraries: string[] } {
  const files = new Set([entry]);
  const libraries = [];
  for (const file of files) {
    if (isClientModule(file)) continue;
    for (const { fileName } of ts.preProcessFile(readFileSync(file, 'utf8')).importedFiles) {
      if (fileName.startsWith('.')) files.add(join(dirname(file), fileName));
      else libraries.push(fileName);
    }
  }
  return { clientModules: [...files].filter(isClientModule), libraries };
}
