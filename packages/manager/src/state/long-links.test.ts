import { filter } from '@imkit/engine';
import fc from 'fast-check';
import { createHash } from 'node:crypto';
import { deflateRawSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { dashboard, record, total } from '../../test/dashboard';
// People keep links for years. Every release must open these, so add cases, but never edit one.
import saved from '../../test/saved-version-2.json';
import { compress, decompress, MAX_BYTES } from './compress';
import { parseSaved, toLink } from './link';

const list = (length, make) => Array.from({ length }, (_, i) => make(i));
const uuid = (i) =>
  createHash('md5')
    .update(`${i}`)
    .digest('hex')
    .replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
const snapshotOf = (...lists) => ({
  version: 1,
  filters: lists.map((values, i) => ({ field: `f${i}`, operation: 'IN', values })),
});

test.each(saved)('a link of version 2 opens with $name', ({ link, filters }) => {
  expect(parseSaved(link)).toEqual({ filters, notices: [] });
});

test('any bytes come back as they were', () => {
  const roundTrip = (bytes) =>
    void expect(decompress(compress(bytes))).toEqual({ bytes, isWhole: true });
  fc.assert(fc.property(fc.uint8Array({ min: 1, maxLength: 300, size: 'max' }), roundTrip), {
    seed: 1,
    numRuns: 30,
  });
});

test.each([
  ['500 ids', list(500, (i) => parseInt(uuid(i).slice(0, 4), 16))],
  ['300 names', list(300, (i) => `Customer ${parseInt(uuid(i).slice(0, 4), 16)}`)],
  ['70 UUIDs', list(70, uuid)],
])('%s fit in 2,000 characters, and in fewer than with deflate', (_, values) => {
  const snapshot = snapshotOf(values);
  const link = toLink(snapshot);
  const deflated = deflateRawSync(JSON.stringify(values)).toString('base64url');
  expect(link).toMatch(/^2\.[\w-]+$/);
  expect(link.length).toBeLessThan(Math.min(2000, deflated.length));
  expect(parseSaved(link).filters).toEqual(snapshot.filters);
});

test('a compressed link that is cut keeps the filters before the cut', () => {
  const snapshot = snapshotOf(['a'], list(70, uuid));
  for (const length of [200, 201, 202, 203]) {
    const { filters, notices } = parseSaved(toLink(snapshot).slice(0, length));
    expect([filters, notices.length]).toEqual([[snapshot.filters[0]], 1]);
  }
});

test('decompression stops at its limit', () => {
  // Zeros decode to a run of one byte, which soon costs almost no input.
  const { bytes, isWhole } = decompress(new Uint8Array(5000));
  expect([bytes.length, isWhole]).toEqual([MAX_BYTES + 1, false]);
});

test('459 UUIDs are left out of the address, with a notice there and when it is opened', async () => {
  const entries = ['/'];
  let at = 0;
  let notify;
  const adapter = {
    read: () => entries[at],
    write: (search) => (entries[++at] = `/${search}`),
    subscribe: (listener) => ((notify = listener), () => undefined),
    isBackOrForward: () => true,
  };
  const { im, kpi } = await dashboard({}, { url: { adapter } });
  const notices = record(im, 'notification');
  const cities = filter('city').in('Lyon', ...list(459, uuid));
  await im.updateFilters([filter('country').in('FR'), cities]);
  expect([total(kpi), entries[1].length < 200]).toEqual([4, true]);
  expect(notices).toMatchObject([{ message: expect.stringContaining('"city" is too long') }]);

  const opened = await dashboard({}, { url: { initial: entries[1] } });
  const told = record(opened.im, 'notification');
  await im.deleteAllFilters();
  expect([total(opened.kpi), told[0].message]).toEqual([7, expect.stringContaining('too long')]);

  at = 1;
  await notify();
  await im.idle();
  expect(total(kpi)).toBe(4);
});
