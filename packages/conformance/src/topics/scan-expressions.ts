import type { ArithmeticExpression, Expression, FieldType, TimePart, Value } from '@imkit/engine';
import type { Topic } from '../fixture';
import { expect, it } from '../runner';
import { columnRef } from '../scan-builders';
import { column, table, type ColumnType } from '../table';

const arithmetic = (
  left: Expression,
  operator: ArithmeticExpression['operator'],
  right: Expression,
): Expression => ({
  kind: 'arithmetic',
  type: 'number',
  operator,
  left,
  right,
});
const toDate = (from: FieldType, format: string, type: FieldType): Expression => ({
  kind: 'toDate',
  type,
  of: columnRef('x', from),
  format,
});

export const scanExpressions: Topic = (open) => {
  /** Evaluates the expressions for each value of `x`, and returns one row for each value. */
  async function valuesOf(
    type: ColumnType,
    values: Value[],
    ...expressions: Expression[]
  ): Promise<Value[][]> {
    const t = await open(table({ i: 'integer', x: type }, ...values.map((value, i) => [i, value])));
    const rows = await t.scan({ groups: [columnRef('i', 'integer'), ...expressions], raw: true });
    return rows.map((row) => row.slice(1));
  }

  it('gives null for arithmetic that is not finite, even within a divisor', async () => {
    const x = columnRef('x', 'number');
    const one = { kind: 'constant', type: 'integer', value: 1 } as const;
    const square = arithmetic(x, '*', x);
    const expressions = [
      arithmetic(one, '/', x),
      arithmetic(square, '-', x),
      arithmetic(one, '/', square),
    ];
    expect(await valuesOf('number', [2, 0, 2 ** 600, null], ...expressions)).toEqual([
      [0.5, 2, 0.25],
      [null, 0, null],
      [2 ** -600, null, null],
      [null, null, null],
    ]);
  });

  it('takes the first case that lists a value, among none or thousands', async () => {
    const of = columnRef('x', 'integer');
    const cases = Array.from({ length: 3000 }, (_, i) => ({
      when: { kind: 'in', of, values: [i, i + 1, ...(i === 7 ? [null] : [])] } as const,
      then: `case ${i}`,
    }));
    const none = { kind: 'case', type: 'string', cases: [], otherwise: 'none' } as const;
    expect(await valuesOf('integer', [0, 3000, null, -1], { ...none, cases }, none)).toEqual([
      ['case 0', 'none'],
      ['case 2999', 'none'],
      ['case 7', 'none'],
      ['none', 'none'],
    ]);
  });

  it('reads only text that fits a format exactly as a time, and cuts that into buckets', async () => {
    const of = toDate('string', 'dd.MM.yyyy', 'date');
    const calendar = { timeZone: 'UTC', weekStart: 1, fiscalYearStart: 1 };
    const bucket = { kind: 'time', granularity: 'MONTH', ...calendar } as const;
    const malformed = ['29.02.2023', '1.02.2024', '01-02-2024', '01.13.2024', '01.02.2024\n', null];
    const month = { kind: 'bucket', type: 'date', of, bucket } as const;
    expect(await valuesOf('string', ['29.02.2024', ...malformed], of, month)).toEqual([
      [Date.UTC(2024, 1, 29), Date.UTC(2024, 1, 1)],
      ...malformed.map(() => [null, null]),
    ]);
  });

  it('reads integers as digits or as a count since 1970, up to the year 9999', async () => {
    const expressions = [
      toDate('integer', 'yyyyMMddHHmmssSSS', 'datetime'),
      toDate('integer', 'SECONDS', 'timestamp'),
      toDate('integer', 'MICROSECONDS', 'timestamp'),
    ];
    expect(await valuesOf('integer', ['20240102030405600', -1], ...expressions)).toEqual([
      [Date.UTC(2024, 0, 2, 3, 4, 5, 600), null, 20_240_102_030_405],
      [null, -1000, -1],
    ]);
  });

  it('extracts the parts that a clock in the zone shows', async () => {
    const parts = {
      YEAR: 2021,
      MONTH: 1,
      WEEK: 53,
      DAY_OF_WEEK: 7,
      DAY_OF_YEAR: 3,
      HOUR: 22,
      SECOND: 59,
    };
    const of = columnRef('x', 'timestamp');
    const expressions = (Object.keys(parts) as TimePart[]).map((part): Expression => ({
      kind: 'extract',
      type: 'integer',
      of,
      part,
      timeZone: 'America/New_York',
    }));
    expect(await valuesOf('timestamp', ['2021-01-04T03:00:59.999Z'], ...expressions)).toEqual([
      Object.values(parts),
    ]);
  });

  it('gives null for a spread of too few values, or one that overflows', async () => {
    const rows = [
      ['one', 5],
      ['two', 1],
      ['two', 5],
      ['vast', 1e300],
      ['vast', -1e300],
      ['void', null],
    ];
    const t = await open(table({ g: 'string', x: 'number' }, ...rows));
    const spreads = ['variance', 'variancePopulation', 'stddevPopulation'] as const;
    const aggregates = spreads.map((aggregation) => ({
      aggregation,
      of: columnRef('x', 'number'),
    }));
    expect(await t.scan({ groups: [columnRef('g', 'string')], aggregates })).toEqual([
      ['one', null, 0, 0],
      ['two', 8, 4, 2],
      ['vast', null, null, null],
      ['void', null, null, null],
    ]);
  });

  it('lists, groups, tests and aggregates vectors as their JSON text', async () => {
    const odd = JSON.stringify([-1.5e-5, 1e-6, 1e-7, 0.1 + 0.2, 1.25e16, -1e20, 1e21, 100]);
    const t = await open(column('vector', '[1,2]', odd, '[]', '[1,2]', null));
    const of = columnRef('x', 'vector');
    const aggregates = [
      { aggregation: 'count', of },
      { aggregation: 'min', of },
    ] as const;
    expect(await t.scan({ groups: [of], aggregates: [aggregates[0]] })).toEqual([
      [odd, 1],
      ['[1,2]', 2],
      ['[]', 1],
      [null, 0],
    ]);
    expect(await t.scan({ aggregates })).toEqual([[4, odd]]);
    const where = [{ kind: 'in', of, values: [null, '[]'] }] as const;
    expect(await t.scan({ groups: [of], where, raw: true })).toEqual([['[]'], [null]]);
  });
};
