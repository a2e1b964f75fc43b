import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { Bars, createEngine, FilterBar, IMProvider, Kpi, sum } from 'imkit';
import { createRoot } from 'react-dom/client';

const queryClient = new QueryClient();
const measures = { total: sum('amount') };

// This must type-check with the app's own class.
createEngine({ sources: {}, queryClient });

// The right rows come only if IMProvider has adopted the client, and follows its invalidation.
let sales = [{ region: 'North', amount: 1 }];
const stop = queryClient.getQueryCache().subscribe(({ query }) => {
  if (!query.state.dataUpdatedAt) return;
  stop();
  sales = [
    { region: 'North', amount: 40 },
    { region: 'South', amount: 5 },
  ];
  setTimeout(() => void queryClient.invalidateQueries({ queryKey: ['imkit'] }));
});

createRoot(document.getElementById('root')!).render(
  <QueryClientProvider client={queryClient}>
    <IMProvider sources={{ sales: async () => sales }}>
      <FilterBar />
      <Kpi id="total" source="sales" measures={measures} />
      <Bars id="regions" title="Regions" source="sales" groupBy="region" measures={measures} />
    </IMProvider>
  </QueryClientProvider>,
);
