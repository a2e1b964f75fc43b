import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { failure, read, valuesOf } from '../test/read';
import { readTable } from './read-table';

const text = 'a,b\n1,x\n';
const long = `n,square\n${Array.from({ length: 100_000 }, (_, i) => `${i},${i * i}\n`).join('')}`;

test.each([
  ['a Blob', () => new Blob(['a,b\n', '1,x\n'])],
  ['a Response', () => new Response(text)],
  ['an ArrayBuffer', () => new TextEncoder().encode(text).buffer],
  ['gzipped bytes', () => gzipSync(text)],
])('%s is read', async (_, input) => {
  expect(valuesOf(await readTable(input()))).toEqual({ a: [1], b: ['x'] });
});

test.each([
  [new File([''], 'sales.csv'), {}, 'Cannot read "sales.csv": it is empty'],
  [new Response('Gone', { status: 404 }), {}, 'the server answered 404'],
  ['<!DOCTYPE html><p>Sign in', { name: 'a.csv' }, 'it is HTML'],
  ['%PDF-1.7', { name: 'a.csv' }, 'a PDF document'],
  [Uint8Array.from({ length: 256 }, (_, i) => i), {}, 'not text'],
  [text, { name: 'a.parquet' }, 'not Parquet'],
  [text, { name: 'a.arrow' }, 'not Arrow'],
  [text, { name: 'a.xlsx' }, 'not an xlsx workbook'],
  [gzipSync(long).subarray(0, 1000), {}, 'cut short'],
  [text, { delimeter: ';' }, 'Did you mean "delimiter"?'],
  [text, { dateOrder: 'dmy' }, 'must be one of "DMY", "MDY", "YMD"'],
  [text, { columns: { aa: { type: 'string' } } }, 'no column "aa". Did you mean "a"?'],
  [text, { limits: { bytes: 7 } }, 'Raise limits.bytes'],
  [text, { limits: { cells: 1 } }, 'Raise limits.cells'],
  ['a,'.repeat(20_000), {}, 'more than 16,384 columns'],
  [gzipSync(Buffer.alloc(5e6)), { limits: { bytes: 1e6 } }, 'bytes when unpacked'],
])('refusal %# says why', async (content, options, words) => {
  expect((await failure(content, options)).message).toContain(words);
});

test('a path in place of content is refused', async () => {
  await expect(readTable('sales.csv')).rejects.toThrow('"sales.csv" is not a Uint8Array');
});

test('progress goes from 0 to 1 and never back, while other tasks run', async () => {
  const fractions = [];
  let hasRun = false;
  setImmediate(() => (hasRun = true));
  await read(long, { onProgress: ({ fraction }) => fractions.push(fraction) });
  expect([fractions[0], fractions.at(-1), hasRun]).toEqual([0, 1, true]);
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
});

test('a read stops when it is cancelled', async () => {
  const controller = new AbortController();
  const onProgress = ({ fraction }) => fraction > 0 && controller.abort('enough');
  await expect(read(long, { signal: controller.signal, onProgress })).rejects.toBe('enough');
});

test('cancelling ends a download that has stalled', async () => {
  const controller = new AbortController();
  let isCancelled = false;
  const body = new ReadableStream({ cancel: () => void (isCancelled = true) });
  const interpretation = readTable(new Response(body), { signal: controller.signal });
  controller.abort('enough');
  await expect(interpretation).rejects.toBe('enough');
  expect(isCancelled).toBe(true);
});
