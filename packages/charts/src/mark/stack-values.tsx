import type { Query, ResultColumn, Row } from '@imkit/engine';
import { useFormatterOf, useLabelOf, useText } from '@imkit/frame';
import type { ReactElement } from 'react';
import { addsUp, mayOverlap } from './adds-up';
import { describeStack, type StackContext } from './describe-stack';
import type { Mark } from './mark';
import { TooltipValues } from './tooltip';
import { useNamedMeasures } from './use-named-measures';

interface StackValuesProps extends Pick<StackContext, 'result' | 'series' | 'hasHidden'> {
  readonly row: Row;
  readonly query: Query;
  readonly details: Mark['details'];
}

/** The content of the tooltip of a stack. */
export function StackValues({
  row,
  query,
  details = [],
  ...stack
}: StackValuesProps): ReactElement {
  const named = useNamedMeasures(query);
  const splits = stack.series[0]?.splitBy ?? [];
  const overlaps = splits.some(mayOverlap);
  const context = {
    ...stack,
    labelOf: useLabelOf(),
    formatterOf: useFormatterOf(),
    text: useText(),
    addsUp: ({ name }: ResultColumn) => !overlaps && addsUp(query.measures?.[name]?.node, named),
  };
  const { totals = [], ...text } = describeStack(row, context);
  // The details follow the stack's total, so they name the part that they are about.
  const part = splits.map((group) => context.labelOf(row, group));
  const own = details.map((each) => ({ ...each, label: [...part, each.label].join(' · ') }));
  return <TooltipValues {...text} totals={[...totals, ...own]} />;
}
