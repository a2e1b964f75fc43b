// A dark dashboard to print. The address chooses its variant: ?slow, ?scrolling or ?fixed.
import type { Feature } from 'geojson';
import { Bars, DataTable, filter, IMProvider, Kpi, memoryProvider, Pie, PivotTable } from 'imkit';
import { prepareToPrint, Slicer, sum, Toolbar, Trend, VectorMap, type Provider } from 'imkit';
import { createRoot } from 'react-dom/client';

const sales = Array.from({ length: 1440 }, (_, i) => ({
  store: `Store ${String(1 + (Math.floor(i / 12) % 60)).padStart(2, '0')}`,
  month: `M${String(1 + (i % 12)).padStart(2, '0')}`,
  day: new Date(Date.UTC(2024, i % 12, 1)).toISOString().slice(0, 10),
  zone: ['North', 'South', 'South'][i % 3],
  channel: i < 720 ? 'Web' : 'Shop',
  amount: 1000 * (1 + (i % 12)),
}));
const square = (name: string, south: number): Feature => ({
  type: 'Feature',
  properties: { name },
  geometry: {
    type: 'Polygon',
    coordinates: [[0, 0, 30, 30, 0].map((x, i) => [x, south + (i === 1 || i === 2 ? 10 : 0)])],
  },
});
const shape = {
  type: 'FeatureCollection' as const,
  features: [square('North', 10), square('South', 0)],
};

const settings = new URLSearchParams(location.search);
const memory = memoryProvider({ sales });
const slow: Provider = {
  describe: (...args) => memory.describe(...args),
  scan: (...args) => new Promise((done) => setTimeout(done, 300)).then(() => memory.scan(...args)),
};
const sources = { sales: settings.has('slow') ? { provider: slow } : sales };
const measured = { source: 'sales', measures: { amount: sum('amount').label('Amount') } };
const shell = settings.has('scrolling') ? { height: '95vh', overflow: 'auto' } : {};
const gridAutoRows = settings.has('fixed') ? 300 : 'auto';

Object.assign(window, { prepareToPrint });
Object.assign(document.documentElement.style, { colorScheme: 'dark', fontFamily: 'sans-serif' });
createRoot(document.body.appendChild(document.createElement('div'))).render(
  <IMProvider sources={sources} filters={[filter('channel').in('Web')]}>
    <main style={shell}>
      <Toolbar>
        <Slicer id="stores" source="sales" field="store" variant="dropdown" />
      </Toolbar>
      <div style={{ display: 'grid', gridTemplateColumns: '1fr 1fr', gridAutoRows, gap: 12 }}>
        <Kpi id="total" {...measured} sparkline={{ field: 'day', granularity: 'MONTH' }} />
        <Kpi id="count" source="sales" />
        <Bars
          id="first"
          title="First bars"
          groupBy="month"
          {...measured}
          references={[{ value: 500_000 }]}
        />
        <Bars id="second" title="Second bars" groupBy="month" source="sales" />
        <Trend id="trend" groupBy={{ field: 'day', granularity: 'MONTH' }} {...measured} />
        <Pie id="pie" groupBy="zone" {...measured} />
        <PivotTable id="pivot" title="Pivot" groupBy="store" pivotBy="month" {...measured} />
        <DataTable id="rows" title="Orders" source="sales" limit={20} />
        <VectorMap id="map" title="Zones" groupBy="zone" shape={shape} {...measured} />
        <Kpi id="broken" title="Broken" source="sales" measures={{ x: sum('missing') }} />
        <Bars id="last" title="Last bars" groupBy="zone" {...measured} />
        <Kpi
          id="lazy"
          title="Last figure"
          source="sales"
          filters={[filter('month').in('M07')]}
          measures={measured.measures}
        />
      </div>
    </main>
  </IMProvider>,
);
