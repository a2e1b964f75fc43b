import { ImkitError, quote, type Query, type Result } from '@imkit/engine';
import { useFormatterOf, useText, type ContentProps } from '@imkit/frame';
import { sum } from 'd3-array';
import { useCallback, type ReactElement, type ReactNode } from 'react';
import { Chart, type ChartKind } from '../chart/chart';
import { NotedChart } from '../chart/noted-chart';
import { useDraw } from '../chart/use-draw';
import { useFollowUp } from '../chart/use-follow-up';
import { usePlotSettings } from '../plot/use-plot-settings';
import type { BoxPlotProps } from './box-plot-props';
import { drawBoxPlot } from './draw-box-plot';
import { findOutliers } from './find-outliers';

const DEFAULT_LIMIT = 25;

/** A box plot with dots beyond its whiskers, and a note if some outliers have none. */
export function OutlierChart(
  content: ContentProps<BoxPlotProps<ReactNode>> & Pick<ChartKind, 'modules'>,
): ReactElement {
  const { id, field, whiskers, outliers } = content.props;
  const limit = outliers === true ? DEFAULT_LIMIT : Number(outliers);
  if (field === undefined || !Number.isInteger(limit) || limit < 1) {
    const message = `The box plot ${quote(id)} has ${quote(outliers)} as outliers. Give it a field, and true or a whole number above zero.`;
    throw new ImkitError('INVALID_OPTION', message);
  }
  const hasPercentiles = whiskers !== undefined;
  const followUp = useCallback(
    (query: Query, result: Result) => findOutliers(query, result, { field, limit, hasPercentiles }),
    [field, limit, hasPercentiles],
  );
  const { outcome, isLoading } = useFollowUp(content.visual, content.result, followUp);
  const text = useText();
  const formatCount = useFormatterOf()({ type: 'integer' });
  const found = Object.values(outcome?.value ?? {});
  const draw = useDraw(drawBoxPlot, { ...usePlotSettings(content), outliers: outcome?.value });
  const shown = sum(
    found.flatMap((each) => each.dots),
    ({ rows }) => rows,
  );
  const all = sum(found, (each) => each.total);
  const note = outcome?.error ? (
    <span role="alert">{text.error(outcome.error)}</span>
  ) : (
    shown < all && <span>{text.someOutliers(formatCount(shown), formatCount(all))}</span>
  );
  // The boxes wait for their dots, so that the whiskers and the axis move only once.
  return (
    <NotedChart note={note} isLoading={isLoading}>
      <Chart {...content} result={outcome?.result ?? content.result} draw={draw} />
    </NotedChart>
  );
}
