import {
  avg,
  Bars,
  BoxPlot,
  DataTable,
  filter,
  Funnel,
  Gauge,
  GeoMap,
  HeatMap,
  Histogram,
  Kpi,
  Pie,
  PivotTable,
  PointLayer,
  RangeFilter,
  Sankey,
  Scatter,
  Slicer,
  SmallMultiples,
  sum,
  Sunburst,
  TextSearch,
  TimeRangeFilter,
  TimeRangePicker,
  Toolbar,
  TreeMap,
  Trend,
  VectorMap,
  Waterfall,
} from 'imkit';
import type { ReactElement } from 'react';
import { shapeOf, type StressCase } from './cases';

const month = { field: 'date', granularity: 'MONTH' } as const;

/** Every visual on the source `rows`, by its id. */
export function visualsOf(stress: StressCase): Record<string, ReactElement> {
  const { labels, names, kinds, months = 6 } = stress;
  const amount = sum('amount').label(labels[2]);
  const units = sum('units').label('Units');
  const typical = Math.abs(stress.amount(1, 0, 0));
  const source = 'rows';
  const one = { source, groupBy: 'name', measures: { amount } };
  const two = { ...one, groupBy: ['name', 'kind'] };
  const monthly = { ...one, groupBy: [month, 'kind'] };
  const references = [{ value: typical * months * 2, label: kinds[0]! }];
  const events = [{ at: '2024-01-15', label: names[0]! }];
  const lastMonth = filter('date').between(`2024-0${months}-01`, `2024-0${months}-28`);
  const columns = { amount: { dataBar: true }, units: { colorScale: true } };

  return {
    bars: <Bars id="bars" {...one} dataLabels colorBySign references={references} />,
    clusters: <Bars id="clusters" {...two} />,
    stacks: <Bars id="stacks" {...two} stacked dataLabels />,
    rows: <Bars id="rows" {...one} horizontal />,
    shares: <Bars id="shares" {...two} horizontal percent dataLabels />,
    combo: <Bars id="combo" {...one} measures={{ amount, units }} line="units" />,
    trend: <Trend id="trend" {...one} groupBy={month} dataLabels events={events} />,
    lines: <Trend id="lines" {...monthly} />,
    panels: (
      <SmallMultiples by="name" limit={2}>
        <Trend id="panels" {...one} groupBy={month} />
      </SmallMultiples>
    ),
    histogram: (
      <Histogram
        id="histogram"
        source={source}
        field="amount"
        step={10 ** Math.round(Math.log10(typical / 12))}
      />
    ),
    boxes: <BoxPlot id="boxes" source={source} groupBy="name" field="amount" outliers />,
    scatter: <Scatter id="scatter" {...one} measures={{ amount, units }} />,
    heat: <HeatMap id="heat" {...one} pivotBy="kind" />,
    pie: <Pie id="pie" {...one} />,
    donut: <Pie id="donut" {...one} donut legend />,
    sunburst: <Sunburst id="sunburst" {...two} />,
    tiles: <TreeMap id="tiles" {...two} />,
    sankey: <Sankey id="sankey" {...two} />,
    funnel: <Funnel id="funnel" {...one} />,
    waterfall: <Waterfall id="waterfall" {...one} />,
    regions: <VectorMap id="regions" {...one} shape={shapeOf(stress)} />,
    places: (
      <GeoMap id="places">
        <PointLayer id="points" {...one} longitude="lon" latitude="lat" />
      </GeoMap>
    ),
    gauge: <Gauge id="gauge" source={source} measures={{ amount }} target={typical * months * 4} />,
    kpi: (
      <Kpi
        id="kpi"
        source={source}
        measures={{ amount, mean: avg('amount').label(kinds[0]!) }}
        filters={[lastMonth]}
        compare="-1 month"
        target={typical * 5}
      />
    ),
    sparkline: <Kpi id="sparkline" source={source} measures={{ amount }} sparkline={month} />,
    pivot: <PivotTable id="pivot" {...one} pivotBy="kind" height={300} />,
    table: (
      <DataTable
        id="table"
        source={source}
        select={['name', 'amount', 'date', 'units']}
        columns={columns}
        height={300}
      />
    ),
    slicer: <Slicer id="slicer" source={source} field="name" measures={{ amount }} />,
    toolbar: (
      <Toolbar>
        <Slicer id="dropdown" source={source} field="name" variant="dropdown" />
        <TextSearch id="search" source={source} field="name" />
        <TimeRangePicker id="picker" source={source} field="date" />
        <Slicer id="buttons" source={source} field="kind" variant="buttons" />
      </Toolbar>
    ),
    range: <RangeFilter id="range" source={source} field="amount" />,
    period: <TimeRangeFilter id="period" source={source} field="date" granularity="MONTH" />,
  };
}
