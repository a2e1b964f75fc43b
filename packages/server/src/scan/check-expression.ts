import {
  columnsOf,
  ELEMENT_TYPES,
  integerValue,
  isNumeric,
  isTime,
  LruMap,
  operandsOf,
  quote,
  resolveCalendar,
  testedType,
  testsOf,
  timeFormat,
  type ColumnExpression,
  type Expression,
  type FieldType,
  type Test,
  type Value,
} from '@imkit/engine';
import { RequestError, rejectScan, withRequestErrors } from '../http/request-error';

/** The furthest that a JavaScript Date can be from 1970, in milliseconds. */
const MAX_TIME = 8.64e15;

/** Describes an expression for an error message, by its first column and its type. */
export function describeExpression(expression: Expression): string {
  const [column] = columnsOf(expression);
  return `${column ? quote(column.name) : 'a constant'} (${expression.type})`;
}

/** Rejects an expression whose types or values are inconsistent, at any depth. */
export function checkExpression(expression: Expression): void {
  operandsOf(expression).forEach(checkExpression);
  const type = resultType(expression);
  if (type !== expression.type) {
    rejectScan(
      `has the ${expression.kind} of ${describeExpression(expression)}, whose type is really ${type}.`,
    );
  }
  if (expression.kind === 'case') {
    expression.cases.flatMap(({ when }) => testsOf(when)).forEach(checkTest);
  }
  checkValues(valuesOf(expression), type, `has a ${expression.kind} of type ${type}`);
}

/** The tests that an expression makes on the elements of its list. */
export function elementTestsOf(expression: Expression): Test[] {
  const read = expression.kind === 'column' ? expression.list?.read : undefined;
  return typeof read === 'object' ? testsOf(read) : [];
}

/** Validates how a column is read as a list, and returns the type of the result. */
function listType(column: ColumnExpression): FieldType {
  const { read } = column.list!;
  if (read === 'whole') return 'string';
  const type = read === 'each' ? column.type : testedType(read);
  if (!ELEMENT_TYPES.includes(type))
    rejectScan(`reads the elements of ${quote(column.name)} as ${type}. Use text or numbers.`);
  for (const test of elementTestsOf(column)) {
    const { of } = test;
    const isElement = of.kind === 'column' && of.name === 'element' && of.type === type;
    if (!isElement || of.join !== undefined || of.list)
      rejectScan(`tests the list ${quote(column.name)} by something other than its element.`);
    checkTest(test);
  }
  return read === 'each' ? type : 'boolean';
}

/** Rejects a test that does not match the type of its expression. */
export function checkTest(test: Test): void {
  const { of } = test;
  if (test.kind !== 'like') {
    checkValues(
      test.kind === 'in' ? test.values : [test.value],
      of.type,
      `compares ${describeExpression(of)}`,
    );
  } else if (of.type !== 'string') {
    rejectScan(`matches a pattern against ${describeExpression(of)}, which is not text.`);
  } else if (test.pattern.replace(/\\./gs, '').includes('\\')) {
    rejectScan(`has the pattern ${quote(test.pattern)}, whose last backslash escapes nothing.`);
  }
}

/** Rejects values that are not of `type`. `use` says, for the message, how the scan uses them. */
export function checkValues(values: readonly Value[], type: FieldType, use: string): void {
  const invalid = values.find((value) => value !== null && !isOfType(value, type));
  if (invalid !== undefined)
    throw new RequestError('INVALID_VALUE', `The scan ${use} with ${quote(invalid)}.`);
}

function isOfType(value: NonNullable<Value>, type: FieldType): boolean {
  if (isTime(type)) return Number.isInteger(value) && Math.abs(Number(value)) <= MAX_TIME;
  if (type === 'vector') return typeof value === 'string' && /^\[[-+.,\denul]*\]$/.test(value);
  if (type !== 'integer') return typeof value === type;
  if (typeof value !== 'string') return Number.isSafeInteger(value);
  return /^-?\d{1,309}$/.test(value) && integerValue(BigInt(value)) === value;
}

/** The values that an expression itself holds, without those of its operands and tests. */
export function valuesOf(expression: Expression): Value[] {
  if ('value' in expression) return [expression.value];
  if (expression.kind !== 'case') return [];
  return [...expression.cases.map(({ then }) => then), expression.otherwise];
}

/** Validates the types of an expression's operands, and returns the type of its result. */
function resultType(expression: Expression): FieldType {
  switch (expression.kind) {
    case 'column': {
      const { type, timeZone } = expression;
      if (timeZone !== undefined) checkZone(timeZone);
      return expression.list ? listType(expression) : type;
    }
    case 'constant':
    case 'case':
      return expression.type;
    case 'fallback':
      return expression.of.type;
    case 'arithmetic': {
      const invalid = operandsOf(expression).find(({ type }) => !isNumeric(type));
      if (invalid)
        rejectScan(`calculates with ${describeExpression(invalid)}, which is not numeric.`);
      return 'number';
    }
    case 'bucket': {
      const { of, bucket } = expression;
      const fits = bucket.kind === 'step' ? isNumeric(of.type) : isTimeIn(bucket.timeZone, of);
      if (!fits)
        rejectScan(`cannot cut ${describeExpression(of)} into these ${bucket.kind} buckets.`);
      return bucket.kind === 'step' ? 'number' : of.type;
    }
    case 'extract': {
      const { of, part, timeZone } = expression;
      if (!isTimeIn(timeZone, of)) {
        rejectScan(
          `cannot take the ${part} of ${describeExpression(of)} in the zone ${quote(timeZone)}.`,
        );
      }
      return 'integer';
    }
    case 'toDate': {
      const { of, format } = expression;
      const { type } = withRequestErrors(() => timeFormat(format));
      const fits =
        of.type === 'integer' || of.type === (type === 'timestamp' ? 'number' : 'string');
      if (!fits)
        rejectScan(`cannot read ${describeExpression(of)} by the format ${quote(format)}.`);
      return type;
    }
  }
}

/**
 * Whether an expression is a time that can be read in a zone. Outside UTC, only a timestamp can.
 */
function isTimeIn(timeZone: string, { type }: Expression): boolean {
  if (timeZone === 'UTC') return isTime(type);
  checkZone(timeZone);
  return type === 'timestamp';
}

/** Zones that have been found valid. `Intl` is too slow to ask for each expression of a request. */
const validZones = /* @__PURE__ */ new LruMap<true>(1000);

function checkZone(timeZone: string): void {
  if (validZones.get(timeZone)) return;
  withRequestErrors(() => resolveCalendar({ timeZone }));
  validZones.set(timeZone, true);
}
