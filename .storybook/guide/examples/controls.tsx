import { Bars, FilterBar, IMProvider, Slicer, TextSearch } from 'imkit';
import { engine, measures } from './engine';

export function Controls(): React.ReactNode {
  return (
    <IMProvider engine={engine}>
      <FilterBar className="wide" />
      <div className="stack">
        <Slicer id="channel" source="sales" field="channel" />
        <TextSearch id="search" source="sales" field="city" />
      </div>
      <Bars id="cities" source="sales" groupBy="city" measures={measures} horizontal />
    </IMProvider>
  );
}
