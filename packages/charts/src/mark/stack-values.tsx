import { groupsOf, type Query, type ResultColumn, type Row, type Source } from '@imkit/engine';
import { useFormatterOf, useLabelOf, useText } from '@imkit/frame';
import { useInteractionManager } from '@imkit/hooks';
import { useEffect, useState, type ReactElement } from 'react';
import { addsUp } from './adds-up';
import { describeStack, type StackContext } from './describe-stack';
import type { Mark } from './mark';
import { TooltipValues } from './tooltip';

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
  const source = useSource(query);
  const splits = stack.series[0]?.splitBy ?? [];
  // A row can be in several sets, so their sum may count it twice.
  const mayOverlap = groupsOf(query).some(
    ({ sets, as }) => sets && splits.some(({ name }) => name === as),
  );
  const context = {
    ...stack,
    labelOf: useLabelOf(),
    formatterOf: useFormatterOf(),
    text: useText(),
    addsUp: ({ name }: ResultColumn) =>
      !mayOverlap && addsUp(query.measures?.[name]?.node, source?.measures),
  };
  const { totals = [], ...text } = describeStack(row, context);
  return <TooltipValues {...text} totals={[...totals, ...details]} />;
}

/** The source of a query that has a result, and so needs no request to describe. */
function useSource(query: Query): Source | undefined {
  const { engine } = useInteractionManager();
  const [source, setSource] = useState<Source>();
  useEffect(() => {
    // The visual itself shows a source's error.
    engine.describe(query).then(setSource, () => setSource(undefined));
  }, [engine, query]);
  return source;
}
