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
import { partsOf } from './check-scan';
import { refuseScan } from './refusal';

/** How many terms a scan may grow to, beyond one for every four characters of its JSON. */
const FREE_TERMS = 20_000;

type ColumnSize = (column: ColumnExpression) => number;

/**
 * Refuses a scan whose statement would be out of all proportion to it. The SQL of most expressions
 * repeats an operand, and a database copies a subquery's expressions to where they are read, so
 * nesting either grows exponentially.
 */
export function checkSize(scan: Scan): void {
  if (measure(scan).terms <= FREE_TERMS + JSON.stringify(scan).length / 4) return;
  refuseScan("nests too many expressions. Define some as fields of the server's source.");
}

/** About how many terms a scan grows to, and each of its groups. */
function measure(scan: Scan): { terms: number; groups: number[] } {
  const tables = relationsOf(scan).map(measureRelation);
  const joined = new Map(scan.joins.map(({ as }, i) => [as, tables[i + 1]]));
  const columnSize: ColumnSize = ({ name, join }) => {
    const table = join === undefined ? tables[0] : joined.get(join);
    // A column is written twice, to check that it is finite.
    return 2 * (table?.groups[Number(name)] ?? 1);
  };
  const { values, tests } = partsOf(scan);
  const terms =
    sum(tables, (table) => table.terms) +
    sum(values, (value) => sizeOf(value, columnSize)) +
    sum(tests, (test) => testSize(test, columnSize));
  return { terms, groups: scan.groups.map((group) => sizeOf(group, columnSize)) };
}

function measureRelation(relation: Relation): ReturnType<typeof measure> {
  const isSubquery = typeof relation !== 'string' && relation.kind === 'scan';
  return isSubquery ? measure(relation.scan) : { terms: 0, groups: [] };
}

function sizeOf(expression: Expression, columnSize: ColumnSize): number {
  const size = (operand: Expression): number => sizeOf(operand, columnSize);
  switch (expression.kind) {
    case 'constant':
      return 1;
    case 'column':
      return columnSize(expression);
    case 'extract':
      return 1 + size(expression.of);
    case 'fallback':
      return 1 + size(expression.of) + size(expression.key);
    case 'bucket':
      return 1 + (expression.bucket.kind === 'step' ? 6 : 3) * size(expression.of);
    case 'toDate':
      return 1 + 8 * size(expression.of);
    case 'arithmetic': {
      // A run of operations is checked once, as a whole, and each divisor by itself.
      const inRun = (operand: Expression): number =>
        size(operand) / (operand.kind === 'arithmetic' ? 2 : 1);
      const { operator, left, right } = expression;
      return 2 * (1 + inRun(left) + (operator === '/' ? size(right) : inRun(right)));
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

function sum<Item>(items: readonly Item[], size: (item: Item) => number): number {
  return items.reduce((total, item) => total + size(item), 0);
}
