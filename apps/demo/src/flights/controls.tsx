import { Slicer, TextSearch, TimeRangePicker } from 'imkit';
import type { ReactElement } from 'react';
import { flights, untilJuly } from './measures';

const PRESETS = ['Last 7 days', 'Last 30 days', 'Previous month', 'Quarter to date'];

/** The date picker, the destination search and the origin slicer. */
export function Controls(): ReactElement {
  return (
    <section className="controls" aria-label="Controls">
      <TimeRangePicker
        id="dates"
        title="Dates"
        source="flights"
        field="date"
        presets={PRESETS}
        filters={untilJuly}
      />
      <TextSearch id="search" source="flights" field="destinationCity" />
      <Slicer
        id="cities"
        title="Origin city"
        source="flights"
        field="city"
        measures={{ flights }}
      />
    </section>
  );
}
