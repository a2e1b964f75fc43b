import type { Meta, StoryObj } from '@storybook/react-vite';
import { Bars, HeatMap, IMProvider } from 'imkit';
import { expect, waitFor } from 'storybook/test';
import { card } from '../gestures';
import { canvasText, recordCanvasText } from './canvas-text';
import { findFaults } from './find-faults';

export default {
  title: 'Tests/Stress gallery checks',
  tags: ['!dev'],
  beforeEach: recordCanvasText,
} satisfies Meta;

const clip = { width: '8.5ch', overflow: 'hidden', whiteSpace: 'nowrap' } as const;
const cut = { ...clip, textOverflow: 'ellipsis' } as const;
const depots = ['Central depot north', 'Central depot south'];

export const FaultsOfElements: StoryObj = {
  render: () => (
    <div id="faulty" style={{ font: '13px monospace' }}>
      <p style={clip}>Beyond its box</p>
      <p style={cut}>1,234,567,890</p>
      <p style={{ width: '6ch', overflowWrap: 'anywhere' }}>9,876,543</p>
      <p style={cut}>{depots[0]}</p>
      <p style={cut}>{depots[1]}</p>
      <p style={cut}>Cut, but still distinct</p>
      <p style={{ ...clip, overflow: 'auto' }} tabIndex={0}>
        Reached by scrolling
      </p>
      <p style={{ marginBottom: 0 }}>Under</p>
      <p style={{ marginTop: '-1em' }}>Over</p>
    </div>
  ),
  async play() {
    await expect(findFaults(document.getElementById('faulty')!, [])).toEqual([
      '"Beyond its box" is clipped',
      '"Under" overlaps "Over"',
      'the number "1,234,5…" is cut',
      'the number "9,876,543" is wrapped',
      'two labels are cut to "Central…"',
    ]);
  },
};

export const FaultsOfACanvas: StoryObj = {
  render: () => <canvas width={300} height={200} />,
  async play({ canvasElement }) {
    const context = canvasElement.querySelector('canvas')!.getContext('2d')!;
    context.font = '13px monospace';
    context.fillText('Erased', 290, 20);
    context.clearRect(0, 0, 300, 200);
    const lines = ['Under', '1,234…', '9,876,', 'Central…', 'Central…'];
    for (const [i, text] of lines.entries()) context.fillText(text, 10, 20 + i * 20);
    context.fillText('Over', 30, 24);
    context.fillText('Beyond', 280, 20);
    // The upright boxes of these two would overlap, though the slanted ones do not.
    context.rotate(Math.PI / 4);
    context.fillText('Slanted label', 150, -40);
    context.fillText('Its neighbour', 150, -20);
    await expect(findFaults(canvasElement, depots)).toEqual([
      '"Beyond" is clipped',
      '"Under" overlaps "Over"',
      'the number "1,234…" is cut',
      'the number "9,876," is wrapped',
      'two labels are cut to "Central…"',
    ]);
  },
};

/** imkit paints the heat map itself, and ECharts paints the bars. The text of both is seen. */
export const FaultsOfAChart: StoryObj = {
  render: () => (
    <IMProvider sources={{ rows: depots.map((name) => ({ name, kind: 'Open' })) }}>
      <div style={{ width: 200 }}>
        <HeatMap id="own" source="rows" groupBy="name" pivotBy="kind" />
        <Bars
          id="spoilt"
          source="rows"
          groupBy="name"
          echarts={{
            xAxis: { axisLabel: { rotate: 0, formatter: () => 'Far too long for its bar' } },
          }}
        />
      </div>
    </IMProvider>
  ),
  async play() {
    await waitFor(async () => {
      await expect(canvasText(card('own')).map(({ text }) => text)).toContain('Open');
      await expect(findFaults(card('own'), depots)).toEqual([]);
      await expect(findFaults(card('spoilt'), depots).join()).toContain('overlaps');
    });
  },
};
