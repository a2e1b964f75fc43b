import { avg, filter, growth, Kpi, TextProvider, type DashboardText } from 'imkit';
import type { ReactElement } from 'react';
import { flights, lateShare, PERCENT, untilJuly } from './measures';

// Whole weeks, so that both periods have as many days and the same weekdays.
const earlier = { using: 'date', offset: '-4 weeks' };

const shared = {
  source: 'flights',
  compare: earlier,
  sparkline: { field: 'date', granularity: 'DAY' },
  sparklineFilters: untilJuly,
  exportable: false,
} as const;

const delay = avg('delay')
  .label('Mean delay')
  .format({ style: 'unit', unit: 'minute', minimumFractionDigits: 1, maximumFractionDigits: 1 });
const change = growth(flights, earlier)
  .divide(100)
  .label('Growth, June 3–30')
  .format({ ...PERCENT, signDisplay: 'exceptZero' });

const text: Partial<DashboardText> = {
  noComparison: 'Pick dates to compare',
  // The engine's clock stands at the last second of the data, so every period is in fact whole.
  unfinished: '',
  unreached: () => 'Fixed dates',
};

/** The headline KPIs, each with its change and a sparkline. */
export function Totals(): ReactElement {
  return (
    <section className="totals" aria-label="Totals">
      <TextProvider text={text}>
        <Kpi {...shared} id="flights" measures={{ flights }} />
        <Kpi
          {...shared}
          id="growth"
          measures={{ change }}
          filters={[filter('date').ge('2001-06-03').lt('2001-07-01')]}
        />
        <Kpi {...shared} id="delay" measures={{ delay }} lowerIsBetter />
        <Kpi {...shared} id="late" measures={{ lateShare }} lowerIsBetter />
      </TextProvider>
      <p>Growth and changes are against four weeks earlier. There is no data before January 1.</p>
    </section>
  );
}
