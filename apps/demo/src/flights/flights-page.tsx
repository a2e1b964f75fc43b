import { FilterBar, IMProvider, type DrillConfig, type Rule } from 'imkit';
import { useState, type ReactElement } from 'react';
import { SegmentedControl } from '../segmented-control';
import { Controls } from './controls';
import { CopyLink } from './copy-link';
import { Details } from './details';
import { engine } from './engine';
import { Pivot } from './pivot';
import { Places } from './places';
import { PrintButton } from './print-button';
import { Times } from './times';
import { Totals } from './totals';
import { Trips } from './trips';

const drill: DrillConfig = {
  origin: { group1: ['state', 'city', 'airport'] },
  departures: { group1: 'AUTO' },
};

const rules: Record<string, Rule> = {
  // A click on a state narrows the map to it, where it would otherwise only highlight.
  states: { clientFilters: false },
  // This KPI has a fixed date range, so it ignores date filters.
  growth: { filterConditions: ({ field }) => ({ execute: field !== 'date' }) },
};

/** The dashboard of flights. Its filters are kept in the page's address. */
export function FlightsPage(): ReactElement {
  const [skin, setSkin] = useState<'classic' | 'modern'>('classic');
  return (
    <IMProvider engine={engine} drill={drill} rules={rules} url>
      <main>
        <div className="masthead">
          <div className="heading">
            <h1>US flights, January to June 2001</h1>
            <p>Click a mark or drag a range to filter 3 million flights. Shift-click adds more.</p>
          </div>
          <SegmentedControl
            name="Filter bar skin"
            options={{ classic: 'Classic', modern: 'Modern' }}
            value={skin}
            onChange={setSkin}
          />
          <PrintButton />
          <CopyLink />
        </div>
        <FilterBar className="filters" skin={skin} history />
        <div className="flights">
          <Totals />
          <Controls />
          <Places />
          <Times />
          <Trips />
          <Pivot />
          <Details />
        </div>
      </main>
      <footer>
        Flights: <a href="https://www.transtats.bts.gov/">US Bureau of Transportation Statistics</a>
        . Airports: <a href="https://www.faa.gov/">Federal Aviation Administration</a>. Map:{' '}
        <a href="https://www.census.gov/">US Census Bureau</a>. All as published in{' '}
        <a href="https://github.com/vega/vega-datasets">vega-datasets</a>.
      </footer>
    </IMProvider>
  );
}
