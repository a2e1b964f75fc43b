import { createEngine, FilterBar, httpProvider, IMProvider } from 'imkit';
import { useState, type ReactElement } from 'react';
import { Choice } from './choice';
import { CopyLink } from './copy-link';
import { Dashboard, drill } from './dashboard';

const engine = createEngine({ sources: { flights: { provider: httpProvider({ url: '/api' }) } } });

/** The page: a heading, the filter bar, the dashboard and the credits. */
export function App(): ReactElement {
  const [skin, setSkin] = useState<'classic' | 'modern'>('classic');
  return (
    <IMProvider engine={engine} drill={drill} url>
      <header className="masthead">
        <div className="heading">
          <h1>US flights, January to June 2001</h1>
          <p>
            Click a bar or drag a range to filter 3 million flights. Shift-click selects several.
          </p>
        </div>
        <Choice
          name="Filter bar skin"
          options={{ classic: 'Classic', modern: 'Modern' }}
          value={skin}
          onChange={setSkin}
        />
        <CopyLink />
      </header>
      <main>
        <FilterBar className="filters" skin={skin} history />
        <Dashboard />
      </main>
      <footer>
        Flights: <a href="https://www.transtats.bts.gov/">US Bureau of Transportation Statistics</a>
        . Airports: <a href="https://www.faa.gov/">Federal Aviation Administration</a>. Both as
        published in <a href="https://github.com/vega/vega-datasets">vega-datasets</a>. Built with
        imkit on DuckDB.
      </footer>
    </IMProvider>
  );
}
