import 'chart.js/auto';
import { count, useVisual } from 'imkit';
import { Doughnut } from 'react-chartjs-2';

export function Channels() {
  const { ref, result, isSelected, select, prepare } = useVisual({
    id: 'channels',
    query: { source: 'sales', groupBy: 'channel', measures: { orders: count() } },
  });
  const rows = result?.rows ?? [];
  const data = rows.map((row) => row.orders);
  const offset = rows.map((row) => (isSelected(row) ? 24 : 0));
  return (
    <div ref={ref} style={{ height: 280, minWidth: 0 }} onPointerEnter={prepare}>
      <Doughnut
        aria-label="Orders by channel"
        data={{ labels: rows.map((row) => row.channel), datasets: [{ data, offset }] }}
        options={{
          animation: false,
          maintainAspectRatio: false,
          onClick: (_, [slice]) => slice && select(rows[slice.index]),
        }}
      />
    </div>
  );
}
