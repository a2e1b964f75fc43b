import { Bars, FilterBar, IMProvider, Trend, type DrillConfig } from 'imkit';
import { engine, measures } from './engine';

const month = { field: 'date', granularity: 'MONTH' } as const;
const drill: DrillConfig = {
  where: { group1: ['country', 'city', 'channel'] },
  when: { group1: ['MONTH', 'DAY'] },
};

export function Drill(): React.ReactNode {
  return (
    <IMProvider engine={engine} drill={drill}>
      <FilterBar className="wide" />
      <Bars id="where" source="sales" groupBy="country" measures={measures} />
      <Trend id="when" source="sales" groupBy={month} measures={measures} />
    </IMProvider>
  );
}
