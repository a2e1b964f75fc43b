import { ImkitError, quote } from '../../../language/error';
import type { ExpressionNode } from '../../../language/field-expression';
import type { NodeOf } from '../../../language/measure/node';
import { isNumeric } from '../../../language/value/value';
import { bindExpression } from '../../../model/fields/bind-expression';
import { formatOfField } from '../../../model/fields/default-format';
import { fieldOf } from '../../../model/source';
import type { Expression } from '../../../scan/expression';
import { aggregateType } from '../../../scan/scan';
import { bindFilters } from '../../bind-filter';
import { promoteMeasureFilters } from '../../scope';
import { refuse, type MeasureContext, type PlannedMeasure } from '../common/planned-measure';
import { withDefault } from '../or-else';
import { planRowAggregator } from './row-aggregator';
import { VECTOR_AGGREGATORS } from './vector';

const OF_ANY_TYPE = ['count', 'countDistinct', 'min', 'max'];
const OF_ANOTHER_UNIT = /^(count|variance)/;

/** Plans an aggregate of the rows, which the provider computes. */
export function planAggregate(node: NodeOf<'aggregate'>, context: MeasureContext): PlannedMeasure {
  const { aggregation, fraction } = node;
  const { planner, scope } = context;
  const of = node.of === undefined ? undefined : bindOperand(node.of, context);
  const field = typeof node.of === 'string' ? fieldOf(planner.source, node.of) : undefined;
  if (of?.type === 'vector' && (aggregation === 'sum' || aggregation === 'avg')) {
    return planRowAggregator([of], VECTOR_AGGREGATORS[aggregation], context);
  }
  if (of && !OF_ANY_TYPE.includes(aggregation) && !isNumeric(of.type)) {
    const name = field ? quote(field.name) : 'an expression';
    refuse(
      context,
      `takes the ${aggregation} of ${name}, which is of type ${of.type}. Use a numeric field, or count, countDistinct, min or max.`,
    );
  }
  const aggregate = { aggregation, ...(of && { of }), ...(fraction !== undefined && { fraction }) };
  // A sum is a quantity, whatever its field is called.
  const format = field && (aggregation === 'sum' ? field.format : formatOfField(field));
  const planned = {
    type: aggregateType(aggregate),
    format: OF_ANOTHER_UNIT.test(aggregation) ? undefined : format,
    ...planner.aggregate(scope, aggregate),
  };
  const isFilledCount = aggregation.startsWith('count') && scope.groups.some(({ fill }) => fill);
  return isFilledCount ? withDefault(planned, 0) : planned;
}

/** Plans the sum of a product of fields. If the last is a vector, the engine sums the raw rows. */
export function planSumProduct(
  { of }: NodeOf<'sumProduct'>,
  context: MeasureContext,
): PlannedMeasure {
  const product = (factors: readonly ExpressionNode[]): ExpressionNode =>
    factors.reduce((left, right) => ({ kind: 'arithmetic', operator: '*', left, right }));
  const last = bindOperand(of.at(-1)!, context);
  if (last.type !== 'vector')
    return context.plan({ kind: 'aggregate', aggregation: 'sum', of: product(of) });
  const factor = bindOperand(product([{ kind: 'literal', value: 1 }, ...of.slice(0, -1)]), context);
  return planRowAggregator([last, factor], VECTOR_AGGREGATORS.sum, context);
}

/** Plans a user's aggregator over raw rows. */
export function planCustomAggregate(
  { of, aggregator }: NodeOf<'customAggregate'>,
  context: MeasureContext,
): PlannedMeasure {
  return planRowAggregator(
    of.map((operand) => bindOperand(operand, context)),
    aggregator,
    context,
  );
}

/** Validates and binds the field or expression that a measure aggregates. */
function bindOperand(node: ExpressionNode, { planner, errorSubject }: MeasureContext): Expression {
  return bindExpression(
    node,
    {
      fieldOf: (name, wanted) => fieldOf(planner.source, name, wanted),
      calendar: planner.runtime.calendar,
      errorSubject,
      code: 'INVALID_MEASURE',
    },
    'number',
  );
}

/** Plans an aggregate in the database's SQL. */
export function planSql(
  { sql }: NodeOf<'sql'>,
  { planner, scope, errorSubject }: MeasureContext,
): PlannedMeasure {
  if (!planner.source.provider.acceptsSql) {
    const message = `${errorSubject} is written in SQL, which only a SQL provider runs, and never over HTTP. Write it with fields instead, such as sum(field("price").multiply("quantity")).`;
    throw new ImkitError('UNSUPPORTED', message);
  }
  // A measure's filter cannot be inserted into SQL text, so it becomes the WHERE of a separate
  // scan.
  return {
    type: 'number',
    ...planner.aggregate(promoteMeasureFilters(scope), { aggregation: 'sql', sql }),
  };
}

/** Plans `measure.filter()`: the inner measure with additional filters. */
export function planFiltered(
  { of, filters }: NodeOf<'filtered'>,
  context: MeasureContext,
): PlannedMeasure {
  const { planner, scope } = context;
  const bound = bindFilters(filters, planner.source, planner.runtime.calendar);
  // A filter that cuts through a subquery's buckets changes its rows, so it needs a separate scan.
  const added = (context.shiftFilters?.(bound) ?? bound).map((filter) => ({
    ...filter,
    inMeasure: !planner.source.bucketFilters?.cutsBucket(filter.condition),
  }));
  return context.plan(of, { scope: { ...scope, filters: [...scope.filters, ...added] } });
}
