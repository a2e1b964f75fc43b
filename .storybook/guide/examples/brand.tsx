import { Bars, IMProvider, Pie } from 'imkit';
import { engine, measures } from './engine';

const brand = {
  '--imkit-color-1': 'light-dark(#0b7a75, #4fd1c5)',
  '--imkit-color-2': 'light-dark(#c2571a, #f6ad7b)',
  '--imkit-color-3': 'light-dark(#44546a, #a9b8cc)',
  '--imkit-font-family': 'Georgia, serif',
  '--imkit-radius': '2px',
} as React.CSSProperties;

export function Brand(): React.ReactNode {
  return (
    <div className="dashboard" style={brand}>
      <IMProvider engine={engine}>
        <Bars id="countries" source="sales" groupBy="country" measures={measures} />
        <Pie id="channels" source="sales" groupBy="channel" measures={measures} />
      </IMProvider>
    </div>
  );
}
