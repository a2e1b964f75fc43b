import type { Field } from '../../model/source';
import type { Condition, Test } from '../../scan/expression';
import { joinConditions, canonical, keyOf, memoizeByIdentity, testsOf } from '../../scan/walk';
import type { BoundFilter } from '../scope';
import {
  union,
  startOfSet,
  endOfSet,
  ALL_VALUES,
  intersect,
  contains,
  type Intervals,
  type Interval,
} from './intervals';
import {
  yearReader,
  valueSetOf,
  monthReader,
  conditionOf,
  valueReader,
  intersectValueSets,
  type TestReader,
  type ValueSet,
} from './value-set';
import { DAY } from '../../language/time/milliseconds';

/** Values of a field, and the conditions on other fields that rows with those values must pass. */
export interface CoveragePart {
  readonly intervals: Intervals;
  readonly conditions: readonly Condition[];
}

/**
 * The values of a time or numeric field that a scope's filters select. Filters that select the same
 * values have the same coverage, however they are written, split, or placed on query and measure.
 */
export interface Coverage extends ValueSet {
  readonly field: Field;
  /**
   * The intervals, split by what else their rows must pass. Only a filter such as "January in Paris,
   * or February in Lyon" gives more than one part.
   */
  readonly parts: readonly CoveragePart[];
  /** The filters that test the field. */
  readonly filters: readonly BoundFilter[];
  /** Those of `filters` that test other fields too. */
  readonly mixedFilters: readonly BoundFilter[];
  /** The filters that do not test the field. */
  readonly otherFilters: readonly BoundFilter[];
}

/** The finest part of a time whose `extract` filters count as filters on the time itself. */
export type ExtractedPart = 'YEAR' | 'MONTH';

/** The longest span, about a century, over which a filter on months is written out as intervals. */
const MAX_MONTHLY_SPAN = 36_600 * DAY;

/** Normalizes the filters on a time or numeric field. */
export function coverageOf(
  filters: readonly BoundFilter[],
  field: Field,
  extracted?: ExtractedPart,
): Coverage {
  const { expression } = field;
  const readers = [valueReader(expression), ...(extracted ? [yearReader(expression)] : [])];
  const coverage = readCoverage(filters, field, readers);
  const [start, end] = [startOfSet(coverage.intervals), endOfSet(coverage.intervals)];
  if (extracted !== 'MONTH' || start > end || end - start > MAX_MONTHLY_SPAN) return coverage;
  return readCoverage(filters, field, [...readers, monthReader(expression, [start, end])]);
}

/** A scope's filters with those on the field replaced, so that each part selects other values. */
export function replaceCoverage(
  coverage: Coverage,
  intervalsByPart: readonly (Intervals | undefined)[],
): BoundFilter[] {
  const { field, parts, mixedFilters, otherFilters } = coverage;
  const mixedFields = mixedFilters.flatMap(({ fields }) => fields);
  if (parts.length > 1) {
    const alternatives = parts.map(({ conditions }, i) =>
      joinConditions('and', [
        conditionOf(intervalsByPart[i] ?? ALL_VALUES, field.expression),
        ...conditions,
      ]),
    );
    return [
      ...otherFilters,
      { fields: mixedFields, condition: joinConditions('or', alternatives) },
    ];
  }
  const [intervals] = intervalsByPart;
  const remaining = parts[0]!.conditions.map((condition) => ({
    fields: mixedFields.filter((name) => name !== field.name),
    condition,
    inMeasure: mixedFilters.every(({ inMeasure }) => inMeasure),
  }));
  return [...otherFilters, ...remaining, ...(intervals ? [filterOn(field, intervals)] : [])];
}

/** The filter that selects a set of a field's values. */
export function filterOn({ name, expression }: Field, intervals: Intervals): BoundFilter {
  return { fields: [name], condition: conditionOf(intervals, expression) };
}

function readCoverage(
  all: readonly BoundFilter[],
  field: Field,
  readers: readonly TestReader[],
): Coverage {
  const readTest = memoizeByIdentity((test: Test) =>
    readers.reduce<ValueSet | undefined>((found, read) => found ?? read(test), undefined),
  );
  const filters = all.filter(({ condition }) => testsOf(condition).some(readTest));
  const valueSets = filters.map(({ condition }) => valueSetOf(condition, readTest));
  const mixedFilters = filters.filter((_, i) => !valueSets[i]);
  const otherFilters = all.filter((filter) => !filters.includes(filter));
  const selected = intersectValueSets(valueSets.filter((valueSet) => valueSet !== undefined));
  const mixed: Condition = {
    kind: 'and',
    conditions: mixedFilters.map(({ condition }) => condition),
  };

  const parts = splitByConditions(selected.intervals, mixed, readTest);
  return {
    field,
    intervals: union(parts.flatMap(({ intervals }) => intervals)),
    hasNull: selected.hasNull && simplify(mixed, (test) => readTest(test)?.hasNull) !== false,
    parts: parts.length > 0 ? parts : [{ intervals: [], conditions: [] }],
    filters,
    mixedFilters,
    otherFilters,
  };
}

/** Cuts intervals wherever a test on the field changes its verdict, and groups the pieces by what remains. */
function splitByConditions(
  selected: Intervals,
  mixed: Condition,
  readTest: TestReader,
): CoveragePart[] {
  const edges = testsOf(mixed).flatMap((test) => readTest(test)?.intervals.flat() ?? []);
  const cuts = [...new Set([-Infinity, ...edges, Infinity])].sort((a, b) => a - b);
  const parts = new Map<string, { pieces: Interval[]; conditions: Condition[] }>();
  for (const [i, start] of cuts.slice(0, -1).entries()) {
    const pieces = intersect(selected, [[start, cuts[i + 1]!]]);
    const remaining =
      pieces.length > 0 &&
      simplify(mixed, (test) => {
        const valueSet = readTest(test);
        return valueSet && contains(valueSet.intervals, start);
      });
    if (remaining === false) continue;
    const conditions = remaining === true ? [] : [remaining];
    const key = conditions.map(keyOf).join();
    parts.set(key, { pieces: [...(parts.get(key)?.pieces ?? []), ...pieces], conditions });
  }
  return Array.from(parts.values(), ({ pieces, conditions }) => ({
    intervals: union(pieces),
    conditions,
  }));
}

/** What remains of a condition once some of its tests are known to be true or false. */
function simplify(
  condition: Condition,
  verdictOf: (test: Test) => boolean | undefined,
): Condition | boolean {
  if ('of' in condition) return verdictOf(condition) ?? condition;
  if (condition.kind === 'not') {
    const inner = simplify(condition.condition, verdictOf);
    return typeof inner === 'boolean' ? !inner : { kind: 'not', condition: inner };
  }
  const decisive = condition.kind === 'or';
  const parts = condition.conditions.map((part) => simplify(part, verdictOf));
  if (parts.includes(decisive)) return decisive;
  const open = parts.filter((part) => typeof part !== 'boolean');
  return open.length === 0 ? !decisive : joinConditions(condition.kind, canonical(open));
}
