import { Bars, measure, PivotTable, Waterfall, type MarkClickEvent } from 'imkit/typed';
import type { ReactElement } from 'react';
import { useNavigate } from 'react-router';
import { ChannelChart } from './channel-chart';
import { KeyFigures } from './key-figures';
import { EUROS, inReportYear, lastYear, revenue } from './model';
import { MonthlyRevenue } from './monthly-revenue';
import { PageHeader } from './page-header';

const filters = [inReportYear];
const change = revenue.minus(lastYear).label('Change').format(EUROS);

/** The year's sales. A click on a product opens its page. */
export function Overview(): ReactElement {
  const navigate = useNavigate();
  function openProduct({ row, preventDefault }: MarkClickEvent): void {
    if (typeof row.product !== 'string') return;
    preventDefault();
    void navigate(`/products/${encodeURIComponent(row.product)}`);
  }

  return (
    <>
      <PageHeader title="Sales overview" hasCategories>
        2025, compared with 2024
      </PageHeader>
      <KeyFigures filters={filters} />
      <div className="grid grid-cols-1 gap-4 lg:grid-cols-3">
        <MonthlyRevenue filters={filters} />
        <ChannelChart filters={filters} />
        <Bars
          id="places"
          title="Markets"
          description="Select a country to see its cities"
          source="orders"
          groupBy="country"
          measures={{ revenue }}
          filters={filters}
          horizontal
          className="h-72 lg:h-80"
        />
        <Waterfall
          id="growth"
          title="Where growth came from"
          description="Change in revenue since 2024, by category"
          source="orders"
          groupBy="category"
          measures={{ change }}
          filters={filters}
          orderBy={[{ field: 'change', desc: true }]}
          className="h-80 lg:col-span-2"
        />
        <PivotTable
          id="products"
          title="Products"
          description="Select a product to open its page"
          source="orders"
          groupBy="product"
          measures={{
            revenue,
            orders: measure('orderCount'),
            basket: measure('basket'),
            margin: measure('margin'),
          }}
          filters={filters}
          orderBy={[{ field: 'revenue', desc: true }]}
          columns={{ revenue: { dataBar: true } }}
          grandTotals={false}
          onMarkClick={openProduct}
          className="h-120 lg:col-span-3"
        />
      </div>
    </>
  );
}
