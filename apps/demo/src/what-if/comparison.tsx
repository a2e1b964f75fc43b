import { Bars, field, Kpi, onBranch, PivotTable, sum, Trend, type Measure } from 'imkit';
import type { ReactElement } from 'react';
import { BASE } from './use-branches';

const EUROS = { style: 'currency', currency: 'EUR', maximumFractionDigits: 0 } as const;
const COLORS = ['var(--imkit-color-1)', 'var(--base)'];
const month = { field: 'month', granularity: 'MONTH' } as const;

const sold = field('units').multiply('city.demand').divide(100);
const units = sum(sold).label('Items sold').format({ maximumFractionDigits: 0 });
const revenue = sum(sold.multiply('product.price')).label('Revenue').format(EUROS);
const profit = revenue
  .minus(sum(sold.multiply('product.cost')))
  .label('Profit')
  .format(EUROS);
const margin = profit
  .divide(revenue)
  .label('Margin')
  .format({ style: 'percent', minimumFractionDigits: 1 });
const change = profit
  .minus(onBranch(profit, BASE))
  .label('Change')
  .format({ ...EUROS, signDisplay: 'exceptZero' });

/** Compares the dashboard's branch with the base branch. */
export function Comparison({ branch }: { readonly branch: string }): ReactElement {
  const isBase = branch === BASE;
  const withBase = (measure: Measure): Record<string, Measure> => ({
    plan: measure.label(branch),
    ...(!isBase && { base: onBranch(measure, BASE).label(BASE) }),
  });
  return (
    <div className="comparison">
      <section className="totals" aria-label="Totals">
        {Object.entries({ revenue, profit, margin, units }).map(([id, measure]) => (
          <Kpi
            key={id}
            id={id}
            source="sales"
            measures={{ [id]: measure }}
            compare={{ branch: BASE }}
            sparkline={month}
            exportable={false}
          />
        ))}
      </section>
      <Trend
        id="months"
        title="Profit by month"
        source="sales"
        groupBy={month}
        measures={withBase(profit)}
        color={COLORS}
      />
      <Bars
        id="products"
        title={`Change in profit against ${BASE}`}
        source="sales"
        groupBy="productName"
        measures={{ change }}
        horizontal
        colorBySign
      />
      <Bars
        id="cities"
        title="Profit by city"
        source="sales"
        groupBy="cityName"
        measures={withBase(profit)}
        color={COLORS}
        references={[{ value: profit.per('cityName').avg(), label: 'Mean' }]}
      />
      <Bars
        id="categories"
        title="Revenue by category"
        source="sales"
        groupBy="product.category"
        measures={withBase(revenue)}
        showUnfiltered
        color={COLORS}
      />
      <PivotTable
        id="table"
        title="Profit by product"
        source="sales"
        groupBy={['product.category', 'productName']}
        measures={{ change, ...withBase(profit), margin }}
        columns={{ change: { dataBar: true }, margin: { colorScale: true } }}
      />
    </div>
  );
}
