import { bucketer } from '../../language/group/bucket';
import { timeReader } from '../../language/time/time-format';
import { partOf } from '../../language/time/time-part';
import { toWallClock } from '../../language/time/zone';
import { operate } from '../../language/value/arithmetic';
import type { Value } from '../../language/value/value';
import { runUnsliced, visitInSlices, type Sliced } from '../async/time-slices';
import type { ColumnExpression, Expression } from '../expression';
import { predicate, valueTest } from '../predicate';
import { operandsOf, indexOfPart, keyOf } from '../walk';
import { Column } from './column';
import { groupRows } from './group-rows';
import { allRows, type ColumnReader } from './select-rows';

type Computed = Exclude<Expression, ColumnExpression>;

/** Computes an expression's column, evaluating it once per distinct combination of its operands. */
export function computeColumn(expression: Computed, rowCount: number, read: ColumnReader): Column {
  return runUnsliced(computeInSlices(expression, rowCount, operandsOf(expression).map(read)));
}

/** `computeColumn` as work that can be paused, given the columns of the operands. */
export function* computeInSlices(
  expression: Computed,
  rowCount: number,
  columns: readonly Column[],
): Sliced<Column> {
  const compute = compile(expression, operandsOf(expression));
  const cost = keyOf(expression).length;
  const values: Value[] = [];
  if (columns.length === 1) {
    const { dictionary } = columns[0]!;
    yield* visitInSlices(dictionary.length, cost, (code) =>
      values.push(compute([dictionary[code] ?? null])),
    );
    return columns[0]!.map(expression.type, (_, code) => values[code] ?? null);
  }
  const { groups, samples } = groupRows(allRows(rowCount), columns);
  yield* visitInSlices(samples.length, cost, (group) =>
    values.push(compute(columns.map((column) => column.valueAt(samples[group]!)))),
  );
  return Column.encode(expression.type, values.length, (group) => values[group] ?? null).take(
    groups,
  );
}

function compile(
  expression: Computed,
  operands: readonly Expression[],
): (values: Value[]) => Value {
  switch (expression.kind) {
    case 'constant':
      return () => expression.value;
    case 'arithmetic':
      return ([left, right]) => operate(expression.operator, left, right);
    case 'fallback':
      return ([value = null, key]) => (key === null ? expression.value : value);
    case 'bucket': {
      const start = bucketer(expression.bucket);
      return ([value]) => (value === null ? null : start(Number(value)));
    }
    case 'toDate': {
      const readTime = timeReader(expression.format);
      return ([value = null]) => readTime(value);
    }
    case 'extract':
      return ([time]) =>
        time === null
          ? null
          : partOf(toWallClock(Number(time), expression.timeZone), expression.part);
    case 'case': {
      const cases = expression.cases.map(({ when, then }) => ({
        then,
        holds: predicate<Value[]>(when, (test) => {
          const position = indexOfPart(test.of, operands);
          const passes = valueTest(test);
          return (values) => passes(values[position] ?? null);
        }),
      }));
      const otherwise = { then: expression.otherwise };
      return (values) => (cases.find(({ holds }) => holds(values)) ?? otherwise).then;
    }
  }
}
