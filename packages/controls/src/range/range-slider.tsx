import type { Bucket, Result } from '@imkit/engine';
import {
  EmptyNotice,
  RowTooltip,
  useFormatterOf,
  useStyles,
  useText,
  type ContentProps,
  type RowTarget,
  type StateRenderers,
} from '@imkit/frame';
import { useMemo, type ReactElement } from 'react';
import { enclosingEdges, edgesOf, toNumber, toValue } from './edges';
import { Handles, type Stops } from './handles';
import { rangeCss } from './range.css';

interface Props extends StateRenderers {
  readonly field: string;
  /** The field's minimum and maximum, or undefined if it has no values. */
  readonly extent: readonly [number, number] | undefined;
}

/** A slider whose handles snap to bucket edges, so that every move can be computed from tiles. */
export function RangeSlider({
  props,
  visual,
  result,
  title,
  events,
}: ContentProps<Props>): ReactElement {
  const text = useText();
  const styles = useStyles(rangeCss);
  const group = result.columns[0]!;
  const bucket = group.bucket!;
  const isTime = bucket.kind === 'time';
  const format = useFormatterOf()(group);
  const { field, extent: [least, most] = [] } = props;
  const edges = useMemo(
    () => (least === undefined || most === undefined ? [] : edgesOf(least, most, bucket, field)),
    [least, most, bucket, field],
  );
  const bars = useMemo(() => histogramPath(result, edges, bucket), [result, edges, bucket]);
  if (edges.length === 0)
    return props.renderEmpty ? <EmptyNotice /> : <p className="imkit-note">{text.empty}</p>;

  const last = edges.length - 1;
  const { range } = visual;
  const stops: Stops = range
    ? enclosingEdges(edges, toNumber(range[0], isTime), toNumber(range[1], isTime))
    : [0, last];
  const valueAt = (stop: number): ReturnType<typeof toValue> => toValue(edges[stop]!, bucket);
  // A time range is labelled with its last included unit, not with its exclusive end.
  const labels = [format(valueAt(stops[0])), format(valueAt(stops[1] - Number(isTime)))] as const;
  const move = ([low, high]: Stops, dragging: boolean): void =>
    void visual.brush(low === 0 && high === last ? null : [valueAt(low), valueAt(high)], {
      dragging,
    });

  const bucketAt = (fraction: number): RowTarget | undefined => {
    const edge = edges[Math.floor(fraction * last)];
    const row = result.rows.find(
      ({ [group.name]: key = null }) => key !== null && toNumber(key, isTime) === edge,
    );
    return row && { row };
  };

  const [left, right] = [(100 * stops[0]) / last, 100 - (100 * stops[1]) / last];
  const svgProps = { viewBox: `0 0 ${last} 1`, preserveAspectRatio: 'none', 'aria-hidden': true };
  return (
    <>
      <div ref={styles} className="imkit-range">
        <div className="imkit-range-bars">
          <svg {...svgProps}>
            <path d={bars} />
          </svg>
          <svg {...svgProps} style={{ clipPath: `inset(0 ${right}% 0 ${left}%)` }}>
            <path d={bars} />
          </svg>
          <i style={{ left: `${left}%`, right: `${right}%` }} />
        </div>
        <Handles
          names={[text.rangeFrom(title), text.rangeTo(title)]}
          {...{ last, stops, labels, move }}
        />
        <p aria-hidden data-filters={range !== undefined}>
          {[...new Set(labels)].join(' – ')}
        </p>
      </div>
      <RowTooltip
        render={events.tooltip}
        selector=".imkit-range-bars"
        targetOf={(_, fraction) => bucketAt(fraction)}
      />
    </>
  );
}

/**
 * The SVG path of the histogram. Each bucket is one unit wide, and the tallest bar one unit high.
 */
function histogramPath(
  { rows, columns }: Result,
  edges: readonly number[],
  bucket: Bucket,
): string {
  const [group, measure] = columns;
  const stops = new Map(edges.map((edge, stop) => [edge, stop]));
  const bars = rows.flatMap((row) => {
    const key = row[group!.name] ?? null;
    const size = Math.abs(Number(measure && row[measure.name]));
    const stop = key === null ? undefined : stops.get(toNumber(key, bucket.kind === 'time'));
    return stop === undefined || !(size > 0) ? [] : { stop, size };
  });
  const largest = bars.reduce((most, { size }) => Math.max(most, size), 0);
  const gap = edges.length > 100 ? 0 : 0.08;
  return bars
    .map(
      ({ stop, size }) => `M${stop + gap} 1v${-Math.max(size / largest, 0.03)}h${1 - 2 * gap}V1z`,
    )
    .join('');
}
