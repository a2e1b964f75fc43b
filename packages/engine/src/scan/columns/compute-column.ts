import { bucketer } from '../../language/group/bucket';
import { timeReader } from '../../language/time/time-format';
import { partOf } from '../../language/time/time-part';
import { toWallClock } from '../../language/time/zone';
import { operate } from '../../language/value/arithmetic';
import type { Value } from '../../language/value/value';
import type { ColumnExpression, Expression } from '../expression';
import { predicate, valueTest } from '../predicate';
import { operandsOf, indexOfPart } from '../walk';
import { Column } from './column';
import { groupRows } from './group-rows';
import { allRows, type ColumnReader } from './select-rows';

type Computed = Exclude<Expression, ColumnExpression>;

/** Computes an expression's column, evaluating it once per distinct combination of its operands. */
export function computeColumn(expression: Computed, rowCount: number, read: ColumnReader): Column {
  const operands = operandsOf(expression);
  const compute = compile(expression, operands);
  const columns = operands.map(read);
  if (columns.length === 1) return columns[0]!.map(expression.type, (value) => compute([value]));
  const { groups, samples } = groupRows(allRows(rowCount), columns);
  return Column.encode(expression.type, samples.length, (group) =>
    compute(columns.map((column) => column.valueAt(samples[group]!))),
  ).take(groups);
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
