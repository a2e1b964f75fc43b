import { Kpi, measure, type TypedWhere } from 'imkit/typed';
import type { ReactElement } from 'react';
import { byMonth, lastYear } from './model';

const FIGURES = ['revenue', 'orderCount', 'basket', 'margin'] as const;

/** The plan was to grow by a fifth, in every market and product. */
const plan = lastYear.multiply(1.2);

/** Four totals, each against the year before, and revenue against its plan. */
export function KeyFigures({
  filters,
}: {
  filters: readonly TypedWhere<'orders'>[];
}): ReactElement {
  return (
    <div className="grid grid-cols-2 gap-3 sm:gap-4 lg:grid-cols-4">
      {FIGURES.map((name) => (
        <Kpi
          key={name}
          id={name}
          source="orders"
          measures={{ [name]: measure(name) }}
          filters={filters}
          compare="-1 year"
          {...(name === 'revenue' ? { target: plan } : { sparkline: byMonth })}
          exportable={false}
        />
      ))}
    </div>
  );
}
