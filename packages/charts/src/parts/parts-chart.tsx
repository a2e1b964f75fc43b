import type { Result, Row } from '@imkit/engine';
import {
  countArgs,
  EmptyNotice,
  useFormatterOf,
  useLabelOf,
  useText,
  type ContentProps,
} from '@imkit/frame';
import { useMemo, type ReactElement, type ReactNode } from 'react';
import { numberIn } from '../axis/series';
import { Chart, type ChartKind, type ChartProps } from '../chart/chart';
import { NotedChart } from '../chart/noted-chart';
import { useFollowUp } from '../chart/use-follow-up';
import { withPartsLegend } from './parts-legend';
import { splitNegatives } from './split-negatives';

const MAX_NAMED_NEGATIVES = 5;

/**
 * A chart that shows values as sizes. It adds a note about negative values and the overlapping
 * groups of a list, or shows a notice if no value is positive.
 */
export function PartsChart(content: ContentProps<ChartProps<ReactNode>> & ChartKind): ReactElement {
  const { outcome, isLoading } = useFollowUp(content.visual, content.result, splitNegatives);
  const result = outcome?.value ?? content.result;
  const { rows, columns } = result;
  const text = useText();
  const drawWithLegend = useMemo(() => withPartsLegend(content.draw), [content.draw]);
  const measure = columns.find(({ role }) => role === 'measure');
  const amountOf = (row: Row): number => (measure && numberIn(row, measure)) ?? 0;
  const members = rows.filter((row) => !row.$totals?.length);
  const negatives = members
    .filter((row) => amountOf(row) < 0)
    .sort((a, b) => amountOf(a) - amountOf(b));
  // With no rows at all, `Frame` shows the empty state.
  const isBlank = measure && rows.length > 0 && !members.some((row) => amountOf(row) > 0);
  const overlaps = columns.some(({ list }) => list);
  const hasNegatives = negatives.length > 0;
  const note = outcome?.error ? (
    <span role="alert">{text.error(outcome.error)}</span>
  ) : (
    !isBlank &&
    (overlaps || hasNegatives) && (
      <>
        {overlaps && <span>{text.overlapping}</span>}
        {hasNegatives && <Negatives rows={negatives} columns={columns} />}
      </>
    )
  );
  return (
    <NotedChart note={note} isLoading={isLoading}>
      {isBlank ? (
        <EmptyNotice message={members.length > 0 ? text.nothingPositive : text.empty} />
      ) : (
        <Chart
          {...content}
          result={result}
          draw={content.props.legend ? drawWithLegend : content.draw}
        />
      )}
    </NotedChart>
  );
}

/** Counts the rows that are left out, and names the first few with their values. */
function Negatives({ rows, columns }: Pick<Result, 'rows' | 'columns'>): ReactElement {
  const text = useText();
  const formatterOf = useFormatterOf();
  const labelOf = useLabelOf();
  const groups = columns.filter(({ role }) => role === 'group');
  const measure = columns[groups.length]!;
  return (
    <>
      <span>{text.negatives(...countArgs(rows.length, formatterOf))}</span>
      {rows.slice(0, MAX_NAMED_NEGATIVES).map((row, i) => {
        const name = groups.map((group) => labelOf(row, group)).join(' · ');
        return (
          <span key={i} title={name}>
            {' '}
            <bdi className="imkit-clip">{name}</bdi> <bdi>({labelOf(row, measure)})</bdi>
          </span>
        );
      })}
    </>
  );
}
