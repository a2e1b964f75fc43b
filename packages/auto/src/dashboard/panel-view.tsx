import { Bars, Histogram, Scatter, Trend } from '@imkit/charts';
import { Slicer } from '@imkit/controls';
import { avg, count, filter, sum, type FieldOptions, type Measure } from '@imkit/engine';
import { useFormatterOf, useText, type DashboardText } from '@imkit/frame';
import type { ReactElement } from 'react';
import type { Figure, Panel } from '../choice/panel';
import { inSentence } from '../profile/words';

/** What all the visuals of one dashboard read. */
export interface Data {
  readonly source: string;
  readonly fields: Readonly<Record<string, FieldOptions>>;
}

interface PanelViewProps {
  readonly id: string;
  readonly panel: Panel;
  readonly data: Data;
}

const SHORT = { notation: 'compact', maximumSignificantDigits: 4 } as const;

/** The step from which a histogram's numbers are shortened. */
const LONG_STEP = 100_000;

/** A figure as the measures of a query. Its name is one that no group is likely to have. */
export function measuresOf(
  figure: Figure,
  { fields }: Data,
  text: DashboardText,
): Record<string, Measure> {
  if (figure.take === 'count') return { '(rows)': count().label(text.rows) };
  const { take, field, isLarge } = figure;
  const { label = field, format } = fields[field] ?? {};
  const [measure, prefixed] = take === 'sum' ? [sum, text.sumOf] : [avg, text.meanOf];
  const isPrefixed = label.toLowerCase().startsWith(prefixed('').toLowerCase());
  const named = measure(field).label(isPrefixed ? label : prefixed(inSentence(label)));
  return { [`(${take})`]: isLarge ? named.format({ ...format, ...SHORT }) : named };
}

/** The visual that a panel stands for. */
export function PanelView({ id, panel, data }: PanelViewProps): ReactElement {
  const text = useText();
  const formatterOf = useFormatterOf();
  const measures = measuresOf('figure' in panel ? panel.figure : { take: 'count' }, data, text);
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
        <Bars {...shared} groupBy={panel.field} limit={panel.limit} horizontal={!panel.upright} />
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
      const { label = field, format: own } = data.fields[field] ?? {};
      const format = step >= LONG_STEP ? { ...own, ...SHORT, maximumSignificantDigits: 15 } : own;
      const fields = { ...data.fields, [field]: { label, format } };
      const write = formatterOf({ type: 'number', ...(format && { format }) });
      const title = within ? text.within(label, write(within[0]), write(within[1])) : label;
      const filters = within && [filter(field).ge(within[0]).lt(within[1])];
      return <Histogram {...shared} {...{ field, step, fields, title, filters }} />;
    }
  }
}
