import { FilterBar, IMProvider, Kpi } from 'imkit';
import type { EngineOptions, FilterBarProps, ManagerOptions } from 'imkit';
import { useState, type ReactElement, type ReactNode } from 'react';
import { orders, salesEngine } from './sales';

interface BoardProps extends Omit<ManagerOptions, 'engine'> {
  readonly children?: ReactNode;
  readonly sources?: EngineOptions['sources'];
  readonly bar?: FilterBarProps;
}

const grid = {
  display: 'grid',
  gridTemplateColumns: 'repeat(auto-fit, minmax(300px, 1fr))',
  gap: 12,
  margin: '12px 0',
};

/** A small dashboard on the sales: a filter bar, the story's visuals and the number of orders. */
export function StoryDashboard({ sources, bar, children, ...options }: BoardProps): ReactElement {
  const [engine] = useState(() => salesEngine(sources));
  return (
    <IMProvider engine={engine} {...options}>
      <FilterBar {...bar} />
      <div style={grid}>{children}</div>
      <Kpi id="total" source="sales" measures={orders} />
    </IMProvider>
  );
}
