import { expect, test } from 'vitest';
import { failure, read, typesOf, valuesOf } from '../../test/read';

const file = (cells) => `id;x\n${cells.map((cell, i) => `${i};${cell}`).join('\n')}`;

test.each([
  [['1', '-2', '+3', '0', ''], 'integer', [1, -2, 3, 0, null]],
  [['9007199254740993', '1'], 'integer', ['9007199254740993', 1]],
  [['1.50', '2', '.5'], 'number(2)', [1.5, 2, 0.5]],
  [['1e3', '2.5E-1'], 'number', [1000, 0.25]],
  [['0.30000000000000004'], 'number', [0.30000000000000004]],
  [['1,234.50', '12,34,567'], 'number(2)', [1234.5, 1234567]],
  [['1.234,5', '1.234', '2 000', '3\u202f000'], 'number(1)', [1234.5, 1234, 2000, 3000]],
  [["1'234.5", '１２'], 'number(1)', [1234.5, 12]],
  [['$1,200', '($5)', '-$6', '$(7)', '8'], 'integer', [1200, -5, -6, -7, 8]],
  [[' $1.50 ', ' $-   ', ' $  (3.00)'], 'number(2)', [1.5, 0, -3]],
  [['2024-03-04', '0000-00-00'], 'date', ['2024-03-04', null]],
  [['1.200.100.200', '1.500'], 'integer', [1200100200, 1500]],
  [['1,5 €', '−2 €'], 'number(1)', [1.5, -2]],
  [['(1.5)', '2.5-'], 'number(1)', [-1.5, -2.5]],
  [['12.3%', '7 %'], 'number(3)', [0.123, 0.07]],
  [['1', 'NA', 'n/a', '-', '#DIV/0!', 'None'], 'integer', [1, null, null, null, null, null]],
  [['TRUE', 'false', 'null'], 'boolean', [true, false, null]],
  [['Y', 'n'], 'boolean', [true, false]],
  [
    ['2024-03-04', '2024/3/5', '6 Mar 2024', 'March 7th, 2024', '08-MAR-24', '9. März 2024'],
    'date',
    [4, 5, 6, 7, 8, 9].map((day) => `2024-03-0${day}`),
  ],
  [['03/04/2024', '13/04/2024'], 'date', ['2024-04-03', '2024-04-13']],
  [['3/4/24', '4/13/99'], 'date', ['2024-03-04', '1999-04-13']],
  [['03.04.2024'], 'date', ['2024-04-03']],
  [['05/05/2024'], 'date', ['2024-05-05']],
  [
    ['1/13/2024 12:05 AM', '2024-01-14'],
    'datetime',
    ['2024-01-13T00:05:00.000', '2024-01-14T00:00:00.000'],
  ],
  [
    ['2024-01-01 05:30:00+05:30', 'Mon, 01 Jan 2024 08:00:00 GMT'],
    'timestamp',
    ['2024-01-01T00:00:00.000Z', '2024-01-01T08:00:00.000Z'],
  ],
  [['2:30 PM', '9:05 am'], 'string', ['14:30', '09:05']],
  [['[1, 2.5]'], 'vector', ['[1,2.5]']],
])('%j is of type %s', async (cells, type, values) => {
  const table = await read(file(cells));
  expect([typesOf(table).x, valuesOf(table).x]).toEqual([type, values]);
});

test.each([
  [['01234', '90210']],
  [['+4930123456']],
  [['192.168.100.200', '10.100.200.123']],
  [['None', 'NA', 'Some']],
  [['NA', 'NA']],
  [['F', 'F']],
  [['NO']],
  [['1', '2', 'many']],
  [['$1', '€1']],
  [['5%', '5']],
  [['1.5', '1,5']],
  [['1.2.10', '10.0.0.1']],
  [['9007199254740993', '0.5']],
  [['12345678901234567.89']],
  [['2024-02-30']],
  [['13/01/2024', '01/13/2024']],
])('%j stays as it was written', async (cells) => {
  expect(valuesOf(await read(file(cells))).x).toEqual(cells);
});

test('equal values that are spelt differently share a code', async () => {
  const { columns } = await read(file(['1.0', '1', ' 1', '1.00']));
  expect(columns[1].dictionary).toEqual([null, 1]);
});

test.each([
  [['05/05/2024', '03/04/2024'], 'dateOrder', { DMY: '2024-04-03', MDY: '2024-03-04' }],
  [['5', '1,234'], 'decimal', { '.': 1234, ',': 1.234 }],
  [['5', '1.234'], 'decimal', { '.': 1.234, ',': 1234 }],
  [['2024-01-01T00:00Z', '2024-01-01 09:00'], 'timeZone', { UTC: '2024-01-01T09:00:00.000Z' }],
])('%j is a question that %s settles', async (cells, option, outcomes) => {
  const error = await failure(file(cells));
  expect(error).toMatchObject({ code: 'AMBIGUOUS_FILE', column: 'x', line: 3, option });
  expect(error.message).toMatch(new RegExp(`column "x".*option ${option}`));
  for (const [value, outcome] of Object.entries(outcomes)) {
    const { options } = error.choices.find((choice) => choice.value === value);
    expect(valuesOf(await read(file(cells), options)).x[1]).toBe(outcome);
  }
});

test('one answer settles the other columns that raise the same question', async () => {
  const content = 'from,to\n01/02/2024,03/04/2024\n';
  const { choices } = await failure(content);
  expect(choices[1].label).toBe('Month first: 01/02/2024 is 2 January 2024');
  expect(valuesOf(await read(content, choices[1].options))).toEqual({
    from: ['2024-01-02'],
    to: ['2024-03-04'],
  });
});

test('a column that decides settles one that does not', async () => {
  expect(valuesOf(await read('a;b\n1.234;0,5\n'))).toEqual({ a: [1234], b: [0.5] });
});

test('between commas, the point is the decimal mark', async () => {
  expect(valuesOf(await read('a,b\n1.234,"1,234"\n'))).toEqual({ a: [1.234], b: [1234] });
});

test.each([
  [['1', 'NA'], { type: 'string' }, ['1', 'NA']],
  [['007', '2.0'], { type: 'integer' }, [7, 2]],
  [['1', '0'], { type: 'boolean' }, [true, false]],
  [['20240131', '45366'], { type: 'date' }, ['2024-01-31', '2024-03-15']],
  [['24/01/02'], { dateOrder: 'YMD' }, ['2024-01-02']],
  [
    ['2024-01-01 09:00'],
    { type: 'timestamp', timeZone: 'Asia/Tokyo' },
    ['2024-01-01T00:00:00.000Z'],
  ],
  [['5', '-999'], { missing: ['-999'] }, [5, null]],
  [['5', 'NA'], { missing: [] }, ['5', 'NA']],
])('%j with the options %j', async (cells, x, values) => {
  expect(valuesOf(await read(file(cells), { columns: { x } })).x).toEqual(values);
});

test('a value that does not fit a stated type is reported with its line', async () => {
  const error = await failure(file(['1', '1.5']), { columns: { x: { type: 'integer' } } });
  expect(error).toMatchObject({ code: 'INVALID_VALUE', column: 'x', line: 3 });
});

test.each(['R$ 1.234', '1.234 kr'])('the point in %s is a question', async (amount) => {
  expect(await failure(`id,x\n1,${amount}`)).toMatchObject({ option: 'decimal', column: 'x' });
});
