import { Bars, count, FilterBar, IMProvider, useVisual } from 'imkit';
import { engine, measures } from './engine';

function Channels(): React.ReactNode {
  const { ref, result, error, isSelected, select, prepare } = useVisual({
    id: 'channels',
    query: { source: 'sales', groupBy: 'channel', measures: { orders: count() } },
  });
  if (error) return <p role="alert">{error.message}</p>;
  const rows = result?.rows ?? [];
  const most = Math.max(...rows.map((row) => row.orders));
  return (
    <div ref={ref} className="bubbles" onPointerEnter={() => void prepare()}>
      {rows.map((row) => (
        <button
          key={String(row.channel)}
          style={{ width: 150 * Math.sqrt(row.orders / most) }}
          aria-pressed={isSelected(row)}
          onClick={(event) => void select(row, { additive: event.shiftKey })}
        >
          {row.channel} {row.orders}
        </button>
      ))}
    </div>
  );
}

export function OwnChart(): React.ReactNode {
  return (
    <IMProvider engine={engine}>
      <FilterBar className="wide" />
      <Channels />
      <Bars id="countries" source="sales" groupBy="country" measures={measures} />
    </IMProvider>
  );
}
