import {
  isTime,
  relationsOf,
  testsOf,
  type ColumnExpression,
  type Expression,
  type Relation,
  type Scan,
  type Test,
} from '@imkit/engine';
import { rejectScan } from '../http/request-error';
import { elementTestsOf } from './check-expression';
import { partsOf } from './check-scan';

/** A scan may expand to this many terms, plus one for every four characters of its JSON. */
const BASE_TERM_LIMIT = 20_000;

/** The terms of the SQL that splits a list. */
const LIST_TERMS = 40;

type ColumnSize = (column: ColumnExpression) => number;

/**
 * Rejects a scan whose SQL would be far larger than the scan itself. The SQL of most expressions
 * repeats an operand, and a database inlines a subquery's expressions wherever they are read, so
 * nesting either one grows the statement exponentially.
 */
export function checkSize(scan: Scan): void {
  if (estimateSize(scan).terms <= BASE_TERM_LIMIT + JSON.stringify(scan).length / 4) return;
  rejectScan("nests too many expressions. Define some as fields of the server's source.");
}

/** Estimates how many terms a scan expands to, in total and for each of its groups. */
function estimateSize(scan: Scan): { terms: number; groups: number[] } {
  const tables = relationsOf(scan).map(estimateRelationSize);
  const joined = new Map(scan.joins.map(({ as }, i) => [as, tables[i + 1]]));
  const columnSize: ColumnSize = ({ name, join }) => {
    const table = join === undefined ? tables[0] : joined.get(join);
    // The SQL has each column twice, because it checks that the value is finite.
    return 2 * (table?.groups[Number(name)] ?? 1);
  };
  const { values, tests } = partsOf(scan);
  const terms =
    sum(tables, (table) => table.terms) +
    sum(values, (value) => sizeOf(value, columnSize)) +
    sum(tests, (test) => testSize(test, columnSize));
  return { terms, groups: scan.groups.map((group) => sizeOf(group, columnSize)) };
}

function estimateRelationSize(relation: Relation): ReturnType<typeof estimateSize> {
  const isSubquery = typeof relation !== 'string' && relation.kind === 'scan';
  return isSubquery ? estimateSize(relation.scan) : { terms: 0, groups: [] };
}

function sizeOf(expression: Expression, columnSize: ColumnSize): number {
  const size = (operand: Expression): number => sizeOf(operand, columnSize);
  switch (expression.kind) {
    case 'constant':
      return 1;
    case 'column':
      if (expression.list) {
        const tests = sum(elementTestsOf(expression), (test) => testSize(test, () => 2));
        return LIST_TERMS * columnSize(expression) + tests;
      }
      return (expression.timeZone === undefined ? 1 : 5) * columnSize(expression);
    case 'extract':
      return 1 + size(expression.of);
    case 'fallback':
      return 1 + size(expression.of) + size(expression.key);
    case 'bucket':
      return 1 + (expression.bucket.kind === 'step' ? 6 : 3) * size(expression.of);
    case 'toDate':
      return 1 + 8 * size(expression.of);
    case 'arithmetic': {
      // The SQL repeats a chain of operations once, as a whole, for its check, and each divisor for
      // its own.
      const sizeInChain = (operand: Expression): number =>
        size(operand) / (operand.kind === 'arithmetic' ? 2 : 1);
      const { operator, left, right } = expression;
      return 2 * (1 + sizeInChain(left) + (operator === '/' ? size(right) : sizeInChain(right)));
    }
    case 'case': {
      const tests = expression.cases.flatMap(({ when }) => testsOf(when));
      return 1 + expression.cases.length + sum(tests, (test) => testSize(test, columnSize));
    }
  }
}

function testSize(test: Test, columnSize: ColumnSize): number {
  const operand = sizeOf(test.of, columnSize);
  if (test.kind !== 'in') return 1 + operand;
  const copies = (isTime(test.of.type) ? 3 : 1) + (test.values.includes(null) ? 1 : 0);
  // A listed value takes a database far less work than an operation does.
  return test.values.length / 4 + copies * operand;
}

/** Adds up the sizes of some items. */
export function sum<Item>(items: readonly Item[], size: (item: Item) => number): number {
  return items.reduce((total, item) => total + size(item), 0);
}
