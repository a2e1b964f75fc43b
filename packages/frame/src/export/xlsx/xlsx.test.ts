import { createEngine, resolveCalendar } from '@imkit/engine';
import { readTable } from '@imkit/files';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { Sheet } from './sheet';
import { createCellConverter } from './sheet-cell';
import { Styles } from './styles';
import { xlsx } from './xlsx';

const locale = { locale: 'en-US', calendar: resolveCalendar({ timeZone: 'Asia/Tokyo' }) };
const typed = (value, type, more = {}) => ({ value, column: { name: 'x', type, ...more } });
const write = (batches, headers = [['x']], title = 'Sales') =>
  xlsx.write({ title, headers, batches, ...locale });
const partOf = async ({ blob }, path) =>
  strFromU8(unzipSync(new Uint8Array(await blob.arrayBuffer()))[path]);

const usd = { style: 'currency', currency: 'USD' };

test.each([
  [1234.567, usd, '"$"#,##0.00'],
  [-5, { ...usd, currencySign: 'accounting' }, '"$"#,##0.00;"($"#,##0.00")";"$"#,##0.00'],
  [0.125, { style: 'percent', maximumFractionDigits: 1 }, '#,##0.#%'],
  [0.5, { style: 'percent', maximumFractionDigits: 1 }, '#,##0%'],
  [12, { style: 'unit', unit: 'percent' }, '#,##0"%"'],
  [2024, { useGrouping: false }, '0'],
  [0.00001, undefined, 'General'],
])('%d with the format %j keeps its value, and has the code %s', (value, format, code) => {
  const cell = createCellConverter(locale)(typed(value, 'number', { format }));
  expect(cell).toEqual({ value, format: code });
});

test.each([
  ['2024-01-01T00:00:00.000Z', 'date', 45292, 'yyyy-mm-dd'],
  ['2024-01-01T06:00:00.000Z', 'datetime', 45292.25, 'yyyy-mm-dd hh:mm:ss'],
  ['2024-01-01T03:00:00.000Z', 'timestamp', 45292.5, 'yyyy-mm-dd hh:mm:ss'],
  ['1899-12-31T00:00:00.000Z', 'date', '1899-12-31', '@'],
  ['9007199254740993', 'integer', '9007199254740993', '@'],
  [1234567890123456, 'integer', '1234567890123456', '@'],
  ['007', 'string', '007', '@'],
])('%j of type %s is stored as %j', (input, type, value, format) => {
  expect(createCellConverter(locale)(typed(input, type))).toEqual({ value, format });
});

test('text is read back as it was written', async () => {
  const texts = ['=1+1', 'a\u0000\u0007b', '_x0041_', '<b>&amp;"', 'a\nb', '😀 مرحبا'];
  const file = await write(texts.map((text) => [[text]]));
  const engine = createEngine({ sources: { file: await readTable(file.blob) } });
  const { rows } = await engine.query({ source: 'file', select: ['x'] });
  expect(rows.map(({ x }) => x)).toEqual(texts.toSorted());
  expect(await partOf(file, 'xl/worksheets/sheet1.xml')).not.toContain('<f>');
  expect(file.truncated).toBe(false);
});

test('a carriage return is escaped, since XML would turn it into a line feed', async () => {
  expect(await partOf(await write([[['a\rb']]]), 'xl/worksheets/sheet1.xml')).toContain('a&#13;b');
});

test('a text that is too long is cut between characters, and the file says so', async () => {
  const file = await write([[['a'.repeat(32_765) + '😀😀']]]);
  expect(file.truncated).toBe(true);
  expect(await partOf(file, 'xl/worksheets/sheet1.xml')).toContain(`>${'a'.repeat(32_765)}…<`);
});

test('a sheet is full at Excel’s last row, and too many columns are refused', async () => {
  const sheet = new Sheet([[]], [], new Styles(), () => {});
  let rows = 1;
  for (; !sheet.isFull; rows++) sheet.add([]);
  expect(rows).toBe(2 ** 20);
  await expect(write([], [Array(2 ** 14 + 1).fill('x')])).rejects.toThrow(/16385 columns/);
});

test.each([
  ["'Sales: EU/US [2024]?'", 'Sales EU US 2024'],
  ['x'.repeat(40), 'x'.repeat(31)],
  ['History', 'History (1)'],
  ['*', 'Sheet'],
])('the sheet of %j is named %j', async (title, name) => {
  expect(await partOf(await write([], [['x']], title), 'xl/workbook.xml')).toContain(
    `name="${name}"`,
  );
});
