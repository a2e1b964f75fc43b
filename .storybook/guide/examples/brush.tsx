import { Bars, FilterBar, Histogram, IMProvider } from 'imkit';
import { engine, measures } from './engine';

export function Brush(): React.ReactNode {
  return (
    <IMProvider engine={engine}>
      <FilterBar className="wide" />
      <Histogram id="amounts" source="sales" field="amount" step={10} />
      <Bars id="countries" source="sales" groupBy="country" measures={measures} />
    </IMProvider>
  );
}
