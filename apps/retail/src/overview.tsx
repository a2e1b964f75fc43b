import { Bars, measure, PivotTable, type MarkClickEvent } from 'imkit/typed';
import type { ReactElement } from 'react';
import { useNavigate } from 'react-router';
import { ChannelChart } from './channel-chart';
import { KeyFigures } from './key-figures';
import { inReportYear, revenue } from './model';
import { MonthlyRevenue } from './monthly-revenue';
import { PageHeader } from './page-header';

const filters = [inReportYear];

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
        <PivotTable
          id="products"
          title="Products"
          description="Select a product to open its page"
          source="orders"
          groupBy="product"
          measures={{ revenue, orders: measure('orderCount'), margin: measure('margin') }}
          filters={filters}
          orderBy={[{ field: 'revenue', desc: true }]}
          columns={{ revenue: { dataBar: true, width: 160 } }}
          grandTotals={false}
          onMarkClick={openProduct}
          className="h-120 lg:col-span-2"
        />
        <Bars
          id="places"
          title="Markets"
          description="Select a country to see its cities"
          source="orders"
          groupBy="country"
          measures={{ revenue }}
          filters={filters}
          horizontal
        />
      </div>
    </>
  );
}
