import { Bars, IMProvider, Pie } from 'imkit';
import { engine, measures } from './engine';

export function Dark(): React.ReactNode {
  return (
    <div className="dashboard" data-imkit-theme="dark">
      <IMProvider engine={engine}>
        <Bars id="countries" source="sales" groupBy="country" measures={measures} />
        <Pie id="channels" source="sales" groupBy="channel" measures={measures} />
      </IMProvider>
    </div>
  );
}
