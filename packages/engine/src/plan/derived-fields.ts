import { ImkitError, quote } from '../language/error';
import type { MeasureNode } from '../language/measure/node';
import type { Value } from '../language/value/value';
import type { Runtime } from '../model/runtime';
import { DERIVED, type Derivation, type Field, type Source } from '../model/source';
import type { Task } from '../scan/async/task';
import type { ColumnExpression, Condition, Expression, Test } from '../scan/expression';
import { valueTest } from '../scan/predicate';
import {
  columnsOf,
  joinConditions,
  expressionsOf,
  mapColumns,
  mapScanExpressions,
  type ScanParts,
} from '../scan/walk';
import { bindFilter } from './bind-filter';
import { bindGroup } from './bind-group';
import { Cells } from './cells';
import { readOne } from './late-scans';
import { callUserFunction, toScanValue } from './measures/common/call-user-function';
import { membersCondition } from './members-condition';
import { groupsOn, type Scope } from './scope';

/** The limit on distinct inputs to a field's function. Each one is written into the scan. */
const MAX_MEMBERS = 10_000;

/**
 * The condition that selects the rows of each label of a derived field, and labels' sort weights.
 */
interface LabelMapping {
  readonly cases: readonly { readonly when: Condition; readonly then: Value }[];
  readonly weights: ReadonlyMap<Value, number>;
}

/** A planned measure, whose values can be read once its scans are fetched. */
export interface ReadableMeasure {
  read(cells: Cells): readonly unknown[];
}

/** The query whose scans use the derived fields. */
interface QueryContext {
  readonly source: Source;
  readonly scope: Scope;
  readonly runtime: Runtime;
  readonly slicedFields: readonly string[];
  /** The derived fields whose resolution led here, outermost first. Used to detect cycles. */
  readonly resolving?: readonly string[];
}

/** Plans a field's measure in a scope of its own, separately from the query's scans. */
type PlanMeasure = (
  node: MeasureNode,
  errorSubject: string,
  options: {
    scope: Scope;
    ignoresFilters: boolean;
    resolving: readonly string[];
    slicedFields: readonly string[];
  },
) => { measure: ReadableMeasure; cells: () => Cells; fetch: () => Task<void> };

/**
 * Converts fields derived by a user's function into `case` expressions that a provider can run. The
 * function is first applied to the distinct input values. Values that share a label then form one
 * group in the scan itself, so every aggregate of them is exact.
 */
export class DerivedFields {
  readonly #query: QueryContext;
  readonly #planMeasure: PlanMeasure;
  readonly #mappings = new Map<string, LabelMapping>();

  constructor(query: QueryContext, planMeasure: PlanMeasure) {
    this.#query = query;
    this.#planMeasure = planMeasure;
  }

  /**
   * The sort weights that a field's function returned. Available once a scan has used the field.
   */
  weightsOf(field: string | undefined): ReadonlyMap<Value, number> | undefined {
    const weights = field === undefined ? undefined : this.#mappings.get(field)?.weights;
    return weights?.size ? weights : undefined;
  }

  /** A field's sort weights as an expression, so that a provider can sort raw rows by them. */
  weightExpression(field: string): Expression | undefined {
    const weights = this.weightsOf(field);
    if (!weights) return undefined;
    const cases = this.#mappings
      .get(field)!
      .cases.map(({ when, then }) => ({ when, then: weights.get(then) ?? null }));
    return { kind: 'case', type: 'number', cases, otherwise: null };
  }

  /** The scan with each derived field replaced by its mapping. */
  *substitute<Parts extends ScanParts>(scan: Parts): Task<Parts> {
    const used = expressionsOf(scan).flatMap(columnsOf).filter(isDerived);
    if (used.length === 0) return scan;
    for (const { name } of used) {
      if (!this.#mappings.has(name))
        this.#mappings.set(name, yield* this.#computeMapping(this.#field(name)));
    }
    const replace = (expression: Expression): Expression =>
      mapColumns(expression, (column) =>
        isDerived(column)
          ? {
              kind: 'case',
              type: column.type,
              cases: this.#mappings.get(column.name)!.cases,
              otherwise: null,
            }
          : column,
      );
    return mapScanExpressions(scan, replace, (test) =>
      isDerived(test.of)
        ? this.#testOnInputs(test, test.of.name)
        : { ...test, of: replace(test.of) },
    );
  }

  #field(name: string): Field & { derived: Derivation } {
    return this.#query.source.fields.get(name) as Field & { derived: Derivation };
  }

  /**
   * Rewrites a test on labels as a condition on the input fields, which indexes and tiles can use.
   */
  #testOnInputs(test: Test, name: string): Condition {
    const { source, runtime } = this.#query;
    const { levels, reverse } = this.#field(name).derived;
    const passes = valueTest(test);
    const { cases } = this.#mappings.get(name)!;
    const conditions = cases.flatMap(({ when, then }) => (passes(then) ? when : []));
    if (reverse && test.kind === 'in') {
      const errorSubject = `The reverse of the field ${quote(name)}`;
      const values = test.values
        .filter((label) => label !== null)
        .flatMap(
          (label) => callUserFunction(errorSubject, reverse, [label], () => quote(label)) ?? [],
        ) as Value[];
      conditions.push(bindFilter({ field: levels[0]!, values }, source, runtime.calendar));
    }
    return joinConditions('or', conditions);
  }

  *#computeMapping({ name, type, derived }: Field & { derived: Derivation }): Task<LabelMapping> {
    const { source, runtime, scope, slicedFields, resolving = [] } = this.#query;
    const groups = derived.levels.map((field) => bindGroup({ field }, source, runtime.calendar));
    const filters = scope.filters.filter(
      ({ fields }) =>
        derived.followsFilters && fields.every((field) => !source.fields.get(field)?.derived),
    );
    const errorSubject = `The field ${quote(name)}`;
    if (resolving.includes(name)) {
      const cycle = [...resolving, name].map(quote).join(' uses ');
      throw new ImkitError(
        'INVALID_SOURCE',
        `${errorSubject} is part of a cycle: ${cycle}. Break it.`,
      );
    }
    const labels = this.#planMeasure(derived.measure, errorSubject, {
      scope: { groups, filters },
      ignoresFilters: !derived.followsFilters,
      resolving: [...resolving, name],
      // Every member needs a label, unless the labels come from aggregates of the query's one slice.
      slicedFields: slicedFields.filter(
        (field) => derived.followsFilters && groupsOn(scope, field).length === 0,
      ),
    });
    yield* labels.fetch();

    const cells = labels.cells();
    if (cells.count > MAX_MEMBERS) {
      const message = `${errorSubject} depends on ${cells.count} distinct values, but a function can derive a field from at most ${MAX_MEMBERS}. Use an expression, or a column of the table.`;
      throw new ImkitError('UNSUPPORTED', message);
    }
    const positions = new Map<Value, number[]>();
    const weights = new Map<Value, number>();
    const results = yield* readOne(() => labels.measure.read(cells));
    results.forEach((returned, position) => {
      const { value, order } = isWeighted(returned)
        ? returned
        : { value: returned, order: undefined };
      const label = toScanValue(value, type, errorSubject);
      if (order !== undefined) weights.set(label, order);
      if (!positions.get(label)?.push(position)) positions.set(label, [position]);
    });
    const cases = Array.from(positions, ([then, members]) => ({
      when: membersCondition(cells.take(Uint32Array.from(members)), groups),
      then,
    }));
    return { cases, weights };
  }
}

function isDerived(expression: Expression): expression is ColumnExpression {
  return expression.kind === 'column' && expression.join === DERIVED;
}

function isWeighted(returned: unknown): returned is { value: unknown; order?: number } {
  return typeof returned === 'object' && returned !== null && 'value' in returned;
}
