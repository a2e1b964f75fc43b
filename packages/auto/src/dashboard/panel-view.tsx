import { Bars, Histogram, Scatter, Trend } from '@imkit/charts';
import { Slicer } from '@imkit/controls';
import { avg, count, filter, sum, type FieldOptions, type Measure } from '@imkit/engine';
import { useFormatterOf, useText, type DashboardText } from '@imkit/frame';
import type { ReactElement } from 'react';
import type { Metric, Panel } from '../choice/panel';
import { inSentence } from '../profile/words';

/** The source and field options shared by all the visuals of one dashboard. */
export interface SourceProps {
  readonly source: string;
  readonly fields: Readonly<Record<string, FieldOptions>>;
}

interface PanelViewProps {
  readonly id: string;
  readonly panel: Panel;
  readonly data: SourceProps;
}

const COMPACT = { notation: 'compact', maximumSignificantDigits: 4 } as const;

/** A histogram with at least this step uses compact notation. */
const COMPACT_STEP = 100_000;

/**
 * Converts a metric to a query's measures. The name is in parentheses so that it is unlikely to
 * clash with a group's.
 */
export function measuresOf(
  metric: Metric,
  { fields }: SourceProps,
  text: DashboardText,
): Record<string, Measure> {
  if (metric.aggregate === 'count') return { '(rows)': count().label(text.rows) };
  const { aggregate, field, isLarge } = metric;
  const { label = field, format } = fields[field] ?? {};
  const [measure, prefixed] = aggregate === 'sum' ? [sum, text.sumOf] : [avg, text.meanOf];
  const isPrefixed = label.toLowerCase().startsWith(prefixed('').toLowerCase());
  const named = measure(field).label(isPrefixed ? label : prefixed(inSentence(label)));
  return { [`(${aggregate})`]: isLarge ? named.format({ ...format, ...COMPACT }) : named };
}

/** Renders the visual that a panel describes. */
export function PanelView({ id, panel, data }: PanelViewProps): ReactElement {
  const text = useText();
  const formatterOf = useFormatterOf();
  const measures = measuresOf(
    'metric' in panel ? panel.metric : { aggregate: 'count' },
    data,
    text,
  );
  const shared = { id, ...data, measures };
  switch (panel.kind) {
    case 'trend':
      return (
        <Trend
          {...shared}
          groupBy={panel.group}
          pivotBy={panel.split}
          className="imkit-auto-wide"
        />
      );
    case 'bars':
      return (
        <Bars {...shared} groupBy={panel.field} limit={panel.limit} horizontal={!panel.vertical} />
      );
    case 'columns':
      return <Bars {...shared} groupBy={panel.field} orderBy={[{ field: panel.field }]} />;
    case 'slicer':
      return <Slicer {...shared} field={panel.field} />;
    case 'places':
      return (
        <Scatter
          {...shared}
          groupBy={[panel.x, panel.y]}
          title={text.places}
          className="imkit-auto-wide"
        />
      );
    case 'histogram': {
      const { field, step, within } = panel;
      const { label = field, format: fieldFormat } = data.fields[field] ?? {};
      const format =
        step >= COMPACT_STEP
          ? { ...fieldFormat, ...COMPACT, maximumSignificantDigits: 15 }
          : fieldFormat;
      const fields = { ...data.fields, [field]: { label, format } };
      const formatValue = formatterOf({ type: 'number', ...(format && { format }) });
      const title = within
        ? text.within(label, formatValue(within[0]), formatValue(within[1]))
        : label;
      const filters = within && [filter(field).ge(within[0]).lt(within[1])];
      return <Histogram {...shared} {...{ field, step, fields, title, filters }} />;
    }
  }
}
