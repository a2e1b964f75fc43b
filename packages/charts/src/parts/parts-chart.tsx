import {
  countArgs,
  EmptyNotice,
  useFormatterOf,
  useStyles,
  useText,
  type ContentProps,
} from '@imkit/frame';
import { useMemo, type ReactElement, type ReactNode } from 'react';
import { numberIn } from '../axis/series';
import { Chart, type ChartKind, type ChartProps } from '../chart/chart';
import { withPartsLegend } from './parts-legend';

const partsCss = `
.imkit-parts { position: absolute; inset: 0; }
.imkit-parts[data-noted='true'] { bottom: 1.5em; }
.imkit-parts > .imkit-note { position: absolute; inset: 100% 0 auto; }
.imkit-parts > .imkit-notice { height: 100%; }
`;

/**
 * A chart that shows values as sizes. It adds a note about negative values, or shows a notice if no
 * value is positive.
 */
export function PartsChart(content: ContentProps<ChartProps<ReactNode>> & ChartKind): ReactElement {
  const { rows, columns } = content.result;
  const styles = useStyles(partsCss);
  const text = useText();
  const drawWithLegend = useMemo(() => withPartsLegend(content.draw), [content.draw]);
  const formatterOf = useFormatterOf();
  const measure = columns.find(({ role }) => role === 'measure');
  const members = rows.filter((row) => !row.$totals?.length);
  const amounts = members.map((row) => (measure && numberIn(row, measure)) ?? 0);
  const negatives = amounts.filter((amount) => amount < 0).length;
  // With no rows at all, `Frame` shows the empty state.
  const isBlank = measure && rows.length > 0 && !amounts.some((amount) => amount > 0);
  return (
    <div ref={styles} className="imkit-parts" data-noted={!isBlank && negatives > 0}>
      {isBlank ? (
        <EmptyNotice message={members.length > 0 ? text.nothingPositive : text.empty} />
      ) : (
        <>
          <Chart {...content} draw={content.props.legend ? drawWithLegend : content.draw} />
          {negatives > 0 && (
            <p className="imkit-note imkit-clip">
              {text.negatives(...countArgs(negatives, formatterOf))}
            </p>
          )}
        </>
      )}
    </div>
  );
}
