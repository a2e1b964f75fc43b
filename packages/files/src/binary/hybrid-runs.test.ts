import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readRuns } from './hybrid-runs';

function read(bytes, width, count) {
  const into = new Uint32Array(count);
  readRuns({ view: new DataView(Uint8Array.from(bytes).buffer), offset: 0 }, width, into);
  return [...into];
}

const bytesOf = (whole, length) =>
  Array.from({ length }, (_, i) => Number((whole >> BigInt(8 * i)) & 255n));

test('repeated and packed runs of every width are read back', () => {
  const cases = fc.integer({ min: 0, max: 32 }).chain((width) => {
    const value = fc.integer({ min: 0, max: 2 ** width - 1 });
    return fc.tuple(fc.constant(width), value, fc.array(value, { minLength: 16, maxLength: 16 }));
  });
  const property = fc.property(cases, ([width, repeated, packed]) => {
    const bits = packed.reduceRight((all, each) => (all << BigInt(width)) | BigInt(each), 0n);
    const run = [3 << 1, ...bytesOf(BigInt(repeated), Math.ceil(width / 8))];
    const groups = [(2 << 1) | 1, ...bytesOf(bits, 2 * width)];
    const three = [repeated, repeated, repeated];
    expect(read([...groups, ...run, ...groups], width, 30)).toEqual(
      [...packed, ...three, ...packed].slice(0, 30),
    );
  });
  fc.assert(property, { seed: 7, numRuns: 300 });
});

test('runs that end early are refused', () => {
  expect(() => read([(1 << 1) | 1, 0xff], 4, 8)).toThrow(RangeError);
  expect(() => read([2 << 1, 5], 4, 8)).toThrow(RangeError);
});
