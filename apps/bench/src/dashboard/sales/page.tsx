// Twelve visuals on a million rows in the page. It also runs on the release, so it may use only the
// released API.
import {
  avg,
  Bars,
  count,
  countDistinct,
  createEngine,
  filter,
  FilterBar,
  growth,
  Histogram,
  IMProvider,
  Kpi,
  Pie,
  PivotTable,
  sum,
  Trend,
} from 'imkit';
import { createRoot } from 'react-dom/client';
import { makeOrders } from './orders';

const engine = createEngine({ sources: { orders: { data: makeOrders() } } });

const WHOLE = { notation: 'standard', maximumFractionDigits: 0 } as const;
const revenue = sum('amount').label('Revenue').format(WHOLE);
const orders = count().label('Orders').format(WHOLE);
const customers = countDistinct('customer').label('Customers').format(WHOLE);
const mean = avg('amount')
  .label('Mean order')
  .format({ minimumFractionDigits: 2, maximumFractionDigits: 2 });
const yearly = growth(revenue, { using: 'date', offset: '-1 year' })
  .label('Growth')
  .format({ style: 'unit', unit: 'percent', minimumFractionDigits: 1, maximumFractionDigits: 1 });

const source = 'orders';
const month = { field: 'date', granularity: 'MONTH' } as const;
const year = { field: 'date', granularity: 'YEAR' } as const;
const in2024 = [filter('date').ge('2024-01-01').lt('2025-01-01')];
const chart = { source, height: 340 };
const wide = { ...chart, style: { gridColumn: 'span 2' } };

createRoot(document.getElementById('root')!).render(
  <IMProvider engine={engine}>
    <FilterBar />
    <div style={{ display: 'grid', gridTemplateColumns: 'repeat(4, 1fr)', gap: 8, padding: 8 }}>
      <Kpi id="revenue" source={source} measures={{ revenue }} sparkline={month} />
      <Kpi id="customers" source={source} measures={{ customers }} />
      <Kpi id="mean" source={source} measures={{ mean }} sparkline={month} />
      <Kpi id="growth" source={source} measures={{ yearly }} filters={in2024} />
      <Trend id="months" {...wide} groupBy={month} measures={{ revenue }} />
      <Histogram id="amounts" {...wide} field="amount" step={10} measures={{ orders }} />
      <Bars id="categories" {...chart} groupBy="category" measures={{ revenue }} horizontal />
      <Bars
        id="regions"
        {...chart}
        groupBy={['region', 'channel']}
        measures={{ revenue }}
        stacked
      />
      <Bars
        id="products"
        {...chart}
        groupBy="product"
        measures={{ revenue }}
        limit={10}
        horizontal
      />
      <Pie id="channels" {...chart} groupBy="channel" measures={{ orders }} />
      <Bars id="reach" {...wide} groupBy="region" measures={{ customers }} />
      <PivotTable
        id="pivot"
        {...wide}
        groupBy="region"
        pivotBy={year}
        measures={{ revenue, yearly }}
      />
    </div>
  </IMProvider>,
);
