// The compiler runs these: `npm run typecheck`.
import type * as imkit from 'imkit';
import { Bars, createEngine, DataTable, IMProvider, Kpi, sum, Trend } from 'imkit';
import { createHandler, type ClosableHandler, type Handler } from 'imkit/server';
import type { ReactElement, ReactNode } from 'react';
import { expectTypeOf } from 'vitest';

// A program may read a named type, so each keeps the members that it was released with.
type TitledProps =
  | imkit.VisualProps
  | imkit.ChartProps
  | imkit.BarsProps
  | imkit.BoxPlotProps
  | imkit.GaugeProps
  | imkit.GeoMapProps
  | imkit.HeatMapProps
  | imkit.HistogramProps
  | imkit.PieProps
  | imkit.PointLayerProps
  | imkit.SankeyProps
  | imkit.ScatterProps
  | imkit.ShapeLayerProps
  | imkit.SunburstProps
  | imkit.TreeMapProps
  | imkit.TrendProps
  | imkit.VectorMapProps
  | imkit.DataTableProps
  | imkit.KpiProps
  | imkit.PivotTableProps
  | imkit.RangeFilterProps
  | imkit.SlicerProps
  | imkit.TextSearchProps
  | imkit.TimeRangeFilterProps
  | imkit.TimeRangePickerProps;
type Sources = Readonly<Record<string, imkit.SourceInput>>;

expectTypeOf<TitledProps['title']>().toEqualTypeOf<string | undefined>();
expectTypeOf<imkit.TrendProps['compare']>().toEqualTypeOf<string | undefined>();
expectTypeOf<imkit.KpiProps['compare']>().toEqualTypeOf<
  imkit.OffsetOptions | { readonly branch: string } | undefined
>();
expectTypeOf<imkit.EngineOptions['sources']>().toEqualTypeOf<Sources>();
expectTypeOf<imkit.IMProviderProps['sources']>().toEqualTypeOf<Sources | undefined>();
expectTypeOf<NonNullable<imkit.WindowOptions['rangeBetween']>[0]>().toEqualTypeOf<number>();
expectTypeOf<ReturnType<typeof createHandler>>().toEqualTypeOf<Handler>();

function Labelled(props: imkit.BarsProps): ReactElement {
  return (
    <div aria-label={props.title}>
      <Bars {...props} />
    </div>
  );
}

// The components and functions take the wider forms, which a type argument names.
const title = <b>Sales</b>;
const trend: imkit.TrendProps<ReactNode, imkit.Compare> = {
  id: 'trend',
  source: 'sales',
  title,
  compare: { branch: 'main' },
};
const week = sum(sum('amount')).over({ orderBy: 'day', rangeBetween: ['-6 days', 0] });
expectTypeOf(
  <IMProvider sources={{ sales: undefined, costs: async () => [] }}>
    <Labelled id="text" source="sales" title="Sales" />
    <Bars id="bars" source="sales" title={title} measures={{ week }} />
    <DataTable id="rows" behind="bars" title={title} />
    <Kpi id="kpi" source="sales" title={title} compare="-1 year" />
    <Trend {...trend} />
  </IMProvider>,
).toExtend<ReactElement>();
const engine = createEngine({ sources: { sales: Promise.resolve([]) } });
expectTypeOf(createHandler({ engine })).toEqualTypeOf<ClosableHandler>();
