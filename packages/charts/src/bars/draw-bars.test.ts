import { sum } from '@imkit/engine';
import { init } from 'echarts';
import { expect, it } from 'vitest';
import { picture } from '../../test/picture';
import { drawRows } from './draw-bars';

it('writes the total of a stack of losses beside it, not over it', async () => {
  const rows = [
    { name: 'A', part: 'x', v: -4 },
    { name: 'A', part: 'y', v: -3 },
  ];
  const { option, marks } = await picture(
    (result, context) => drawRows(result, context, { stacked: true }),
    rows,
    { groupBy: ['name', 'part'], measures: { v: sum('v') } },
  );
  const chart = init(null, null, { renderer: 'svg', ssr: true, width: 600, height: 300 });
  chart.setOption({ ...option, animation: false });
  const [, x] = /translate\(([\d.]+)[^>]*>-7</.exec(chart.renderToSVGString());
  chart.dispose();
  expect(Number(x)).toBeGreaterThan(Math.max(...marks.map(({ box }) => box.x + box.width)));
});
