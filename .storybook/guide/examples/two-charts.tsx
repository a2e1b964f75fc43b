import { Bars, IMProvider, Pie } from 'imkit';
import { engine, measures } from './engine';

export function TwoCharts(): React.ReactNode {
  return (
    <IMProvider engine={engine}>
      <Bars id="countries" source="sales" groupBy="country" measures={measures} />
      <Pie id="cities" source="sales" groupBy="city" measures={measures} />
    </IMProvider>
  );
}
