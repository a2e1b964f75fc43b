import { filter, FilterBar, IMProvider, Kpi, Trend } from 'imkit';
import { engine, measures } from './engine';

const month = { field: 'date', granularity: 'MONTH' } as const;
const may = filter('date').between('2024-05-01', '2024-05-31');
// The trend keeps every month in view, and highlights the chosen ones.
const rules = { months: { clientFilters: true } };

export function Periods(): React.ReactNode {
  return (
    <IMProvider engine={engine} filters={[may]} rules={rules}>
      <FilterBar className="wide" />
      <Kpi
        id="revenue"
        source="sales"
        measures={measures}
        compare={{ using: 'date', offset: '-1 month' }}
        sparkline={{ field: 'date', granularity: 'DAY' }}
      />
      <Trend id="months" source="sales" groupBy={month} measures={measures} compare="-1 month" />
    </IMProvider>
  );
}
