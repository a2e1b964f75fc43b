import { comparedPeriod } from '@imkit/engine';
import { useFormatterOf, useText, type ContentProps } from '@imkit/frame';
import { useInteractionManager } from '@imkit/hooks';
import { useMemo, useState, type ReactElement } from 'react';
import { BASELINE_SUFFIX } from './baseline';
import { periodName } from './period-name';

type PeriodProps = Pick<ContentProps<unknown>, 'visual' | 'result'>;

/** Names the period or branch that a KPI compares with, and says if its own period is unfinished. */
export function Period({ visual, result }: PeriodProps): ReactElement | null {
  const text = useText();
  const formatterOf = useFormatterOf();
  const { engine } = useInteractionManager();
  // While a visual loads, its query is ahead of the figures that it shows.
  const [shown, setShown] = useState(visual.query);
  if (visual.status === 'ready' && shown !== visual.query) setShown(visual.query);
  const query = visual.status === 'ready' ? visual.query : shown;
  const column = result.columns.find(({ name }) => name.endsWith(BASELINE_SUFFIX));
  const node = column && query.measures?.[column.name]?.node;

  const { name, isUnfinished } = useMemo((): {
    name?: string | undefined;
    isUnfinished?: boolean;
  } => {
    if (node?.kind === 'onBranch') return { name: node.branch };
    const source = engine.peekSource(query);
    if (node?.kind !== 'timeOffset' || !source) return {};
    const period = comparedPeriod(query.filters ?? [], node, source, engine.calendar);
    return { ...period, name: periodName(period, engine, formatterOf) };
  }, [node, query, engine, formatterOf]);
  if (!column) return null;
  const hasBaseline = result.columns.some(
    (each) => each.name.endsWith(BASELINE_SUFFIX) && (result.rows[0]?.[each.name] ?? null) !== null,
  );
  const describe = hasBaseline ? text.comparedWith : text.noDataFor;
  // The label states the offset, as in "Revenue, 1 month earlier".
  const compared = name === undefined ? hasBaseline && column.label : describe(name);
  if (!compared && !isUnfinished) return null;
  return (
    <p className="imkit-period">
      {compared && <span>{compared}</span>} {isUnfinished && <em>{text.unfinished}</em>}
    </p>
  );
}
