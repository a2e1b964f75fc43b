import { DataTable } from 'imkit';
import { useState, type ReactElement } from 'react';
import { SegmentedControl } from '../segmented-control';

const table = {
  id: 'rows',
  className: 'table',
  select: ['date', 'city', 'state', 'destinationCity', 'distance', 'delay'],
  orderBy: [{ field: 'delay', desc: true }],
  limit: 100,
  // With a fixed range, the bars need no query for the longest flight.
  columns: { date: { pinned: true }, distance: { dataBar: { min: 0, max: 5000 } } },
};

/** A table of individual flights: all that pass the filters, or those counted by the heat map. */
export function Details(): ReactElement {
  const [scope, setScope] = useState<'all' | 'behind'>('all');
  return (
    <section className="details" aria-label="Details">
      <SegmentedControl
        name="Flights to list"
        options={{ all: 'All flights', behind: 'Behind the heat map' }}
        value={scope}
        onChange={setScope}
      />
      {scope === 'all' ? (
        <DataTable {...table} title="Flights that pass the filters" source="flights" />
      ) : (
        <DataTable {...table} title="Late flights behind the heat map" behind="week" />
      )}
    </section>
  );
}
