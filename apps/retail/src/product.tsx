import { DataTable, filter } from 'imkit/typed';
import type { ReactElement } from 'react';
import { Link, useParams } from 'react-router';
import { ChannelChart } from './channel-chart';
import { KeyFigures } from './key-figures';
import { inReportYear } from './model';
import { MonthlyRevenue } from './monthly-revenue';
import { PageHeader } from './page-header';

/** One product's sales, under the filters that the overview had. */
export function Product(): ReactElement {
  const { product = '' } = useParams();
  const filters = [inReportYear, filter('product').equal(product)];
  return (
    <>
      <PageHeader title={product}>
        <Link to="/" className="font-medium text-brand hover:underline">
          <span aria-hidden>← </span>Sales overview
        </Link>
      </PageHeader>
      <KeyFigures filters={filters} />
      <div className="grid grid-cols-1 gap-4 lg:grid-cols-3">
        <MonthlyRevenue filters={filters} />
        <ChannelChart filters={filters} />
        <DataTable
          id="orders"
          title="Orders"
          description="The newest first"
          source="orders"
          select={['id', 'date', 'city', 'channel', 'units', 'amount', 'profit']}
          filters={filters}
          orderBy={[{ field: 'id', desc: true }]}
          columns={{ id: { pinned: true }, amount: { dataBar: true } }}
          className="h-124 lg:col-span-3"
        />
      </div>
    </>
  );
}
