import { ImkitError, quote } from '../../language/error';
import type { ExpressionNode } from '../../language/field-expression';
import type { NodeOf } from '../../language/measure/node';
import { isNumeric } from '../../language/value/value';
import { bindExpression } from '../../model/fields/bind-expression';
import { fieldOf } from '../../model/source';
import type { Expression } from '../../scan/expression';
import { aggregateType } from '../../scan/scan';
import { bindFilters } from '../bind-filter';
import { narrowed } from '../scope';
import { foldRows } from './fold-rows';
import { refuse, type Context, type Planned } from './planned';
import { VECTOR_AGGREGATORS } from './vector';

const OF_ANY_TYPE = ['count', 'countDistinct', 'min', 'max'];
const OF_ANOTHER_UNIT = /^(count|variance)/;

/** Plans an aggregate of the rows, which the provider computes. */
export function planAggregate(node: NodeOf<'aggregate'>, context: Context): Planned {
  const { aggregation, fraction } = node;
  const { planner, scope } = context;
  const of = node.of === undefined ? undefined : bindOperand(node.of, context);
  const field = typeof node.of === 'string' ? fieldOf(planner.source, node.of) : undefined;
  if (of?.type === 'vector' && (aggregation === 'sum' || aggregation === 'avg')) {
    return foldRows([of], VECTOR_AGGREGATORS[aggregation], context);
  }
  if (of && !OF_ANY_TYPE.includes(aggregation) && !isNumeric(of.type)) {
    const name = field ? quote(field.name) : 'an expression';
    refuse(
      context,
      `takes the ${aggregation} of ${name}, which is of type ${of.type}. Use a numeric field, or count, countDistinct, min or max.`,
    );
  }
  const aggregate = { aggregation, ...(of && { of }), ...(fraction !== undefined && { fraction }) };
  return {
    type: aggregateType(aggregate),
    format: OF_ANOTHER_UNIT.test(aggregation) ? undefined : field?.format,
    ...planner.aggregate(scope, aggregate),
  };
}

/** Plans the sum of a product of fields. With a vector as the last, the engine adds up the rows. */
export function planSumProduct({ of }: NodeOf<'sumProduct'>, context: Context): Planned {
  const product = (factors: readonly ExpressionNode[]): ExpressionNode =>
    factors.reduce((left, right) => ({ kind: 'arithmetic', operator: '*', left, right }));
  const last = bindOperand(of.at(-1)!, context);
  if (last.type !== 'vector')
    return context.plan({ kind: 'aggregate', aggregation: 'sum', of: product(of) });
  const factor = bindOperand(product([{ kind: 'literal', value: 1 }, ...of.slice(0, -1)]), context);
  return foldRows([last, factor], VECTOR_AGGREGATORS.sum, context);
}

/** Plans an aggregator of a user's own over the rows. */
export function planFolded({ of, aggregator }: NodeOf<'folded'>, context: Context): Planned {
  return foldRows(
    of.map((operand) => bindOperand(operand, context)),
    aggregator,
    context,
  );
}

/** Checks a field or an expression that a measure aggregates. */
function bindOperand(node: ExpressionNode, { planner, owner }: Context): Expression {
  return bindExpression(
    node,
    {
      fieldOf: (name, wanted) => fieldOf(planner.source, name, wanted),
      calendar: planner.runtime.calendar,
      owner,
      code: 'INVALID_MEASURE',
    },
    'number',
  );
}

/** Plans an aggregate in the database's SQL. */
export function planSql({ sql }: NodeOf<'sql'>, { planner, scope, owner }: Context): Planned {
  if (!planner.source.provider.acceptsSql) {
    const message = `${owner} is written in SQL, which only a SQL provider runs, and never over HTTP. Write it with fields instead, such as sum(field("price").multiply("quantity")).`;
    throw new ImkitError('UNSUPPORTED', message);
  }
  // There is no telling where in the text a filter would go, so it narrows a scan of its own.
  return { type: 'number', ...planner.aggregate(narrowed(scope), { aggregation: 'sql', sql }) };
}

/** Plans a measure under further filters. */
export function planFiltered({ of, filters }: NodeOf<'filtered'>, context: Context): Planned {
  const { planner, scope } = context;
  const bound = bindFilters(filters, planner.source, planner.runtime.calendar);
  const added = bound.map((filter) => ({ ...filter, inMeasure: true }));
  return context.plan(of, { scope: { ...scope, filters: [...scope.filters, ...added] } });
}
