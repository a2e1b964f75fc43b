import { isRange, rangesOf, type Filter } from '@imkit/engine';

/** Whether two filters on one field have the same operation and values, in any order. */
export function isSameSelection(a: Filter, b: Filter): boolean {
  if (a === b) return true;
  if (operationOf(a) !== operationOf(b) || a.match !== b.match) return false;
  const [first, second] = [entriesOf(a), entriesOf(b)];
  return first.size === second.size && [...first].every((entry) => second.has(entry));
}

function operationOf({ operation }: Filter): Filter['operation'] {
  return operation === 'EQUAL' ? 'IN' : operation === 'BETWEEN' ? 'GE,LE' : operation;
}

function entriesOf(filter: Filter): Set<unknown> {
  if (!isRange(filter.operation)) return new Set(filter.values);
  const ranges = rangesOf(filter).map((range) => JSON.stringify(range));
  return new Set(filter.values.includes(null) ? [...ranges, null] : ranges);
}
