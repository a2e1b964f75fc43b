import fc from 'fast-check';
import { expect, test } from 'vitest';
import { read, valuesOf } from './read';

const SETTINGS = { seed: 20_240_315, numRuns: 150 };

const awkward = fc.string({ unit: fc.constantFrom(...'ab1 ,;|\t\n"\\\'#é€語😀'), maxLength: 8 });
const instant = fc.date({
  min: new Date('1900-01-01'),
  max: new Date('2200-01-01'),
  noInvalidDate: true,
});
const plain = (value) => ({ value, text: String(value), json: JSON.stringify(value) });

/** Each kind of cell: the value that it should have, and how CSV and JSON write it. */
const KINDS = [
  awkward.map((text) => plain(`word${text}.`)),
  fc.nat(9999).map((n) => plain(`0${n}`)),
  fc.boolean().map(plain),
  fc.integer().map(plain),
  fc.bigInt(2n ** 53n, 10n ** 30n).map((n) => ({ ...plain(String(n)), json: String(n) })),
  fc
    .integer()
    .map((cents) => ({ ...plain(cents / 100), text: (cents / 100).toFixed(2), isDecimal: true })),
  instant.map((time) => plain(time.toISOString().slice(0, 10))),
  instant.map((time) => plain(time.toISOString())),
];
const NOTHING = { value: null, text: '', json: 'null' };

const tables = fc.array(fc.constantFrom(...KINDS), { minLength: 1, maxLength: 5 }).chain((kinds) =>
  fc
    .array(fc.tuple(...kinds.map((kind) => fc.option(kind, { nil: NOTHING }))), {
      minLength: 1,
      maxLength: 12,
    })
    .map((rows) => ({
      names: ['id', ...kinds.map((_, i) => `column ${i}`)],
      rows: rows.map((row, i) => [plain(i), ...row]),
    })),
);

const encoders = fc.constantFrom(
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\ufeff${text}`),
  (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
);
const lineEnds = fc.constantFrom('\n', '\r\n', '\r');

const expected = ({ names, rows }) =>
  Object.fromEntries(names.map((name, i) => [name, rows.map((row) => row[i].value)]));

test('any table comes back from delimited text, with no options', async () => {
  const conventions = fc.record({
    delimiter: fc.constantFrom(',', ';', '\t', '|'),
    decimal: fc.constantFrom('.', ','),
    quotesAll: fc.boolean(),
    title: fc.constantFrom('', 'Report\n\n'),
    lineEnd: lineEnds,
    encode: encoders,
  });
  const property = fc.asyncProperty(tables, conventions, async (table, habit) => {
    const { delimiter, decimal, quotesAll, title, lineEnd, encode } = habit;
    const field = ({ text, isDecimal }) => {
      const written = isDecimal ? text.replace('.', decimal) : text;
      const isQuoted = quotesAll || written.includes(delimiter) || /["\n]/.test(written);
      return isQuoted ? `"${written.replaceAll('"', '""')}"` : written;
    };
    const lines = [table.names.map(plain), ...table.rows].map((row) =>
      row.map(field).join(delimiter),
    );
    const text = (title + lines.join('\n')).replaceAll('\n', lineEnd);
    expect(valuesOf(await read(encode(text)))).toEqual(expected(table));
  });
  await fc.assert(property, SETTINGS);
});

test('any table comes back from JSON and from JSON Lines, with no options', async () => {
  const property = fc.asyncProperty(
    tables,
    fc.boolean(),
    lineEnds,
    encoders,
    async (table, isList, lineEnd, encode) => {
      const objects = table.rows.map(
        (row) => `{${row.map(({ json }, i) => `"${table.names[i]}": ${json}`).join()}}`,
      );
      const text = isList ? `[${objects.join(`,${lineEnd}`)}]` : objects.join(lineEnd);
      expect(valuesOf(await read(encode(text)))).toEqual(expected(table));
    },
  );
  await fc.assert(property, SETTINGS);
});

test('JSON that is cut anywhere is refused', async () => {
  const text = '[{"a":1,"b":{"c":"x\\"y"}},{"a":[2,3]}]';
  for (let length = 1; length < text.length; length++) {
    await expect(read(text.slice(0, length), { name: 'a.json' })).rejects.toThrow('cut short');
  }
});
