import { Bars, createEngine, FilterBar, IMProvider, Kpi, sum } from 'imkit';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';

const sales = [
  { region: 'North', amount: 30 },
  { region: 'South', amount: 5 },
  { region: 'North', amount: 10 },
];
const engine = createEngine({ sources: { sales } });
const measures = { total: sum('amount') };

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <IMProvider engine={engine}>
      <FilterBar />
      <Kpi id="total" source="sales" measures={measures} />
      <Bars id="regions" title="Regions" source="sales" groupBy="region" measures={measures} />
    </IMProvider>
  </StrictMode>,
);
