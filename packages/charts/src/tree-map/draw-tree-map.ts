import type { Result, ResultColumn } from '@imkit/engine';
import { labelStyle, widestOf } from '../axis/label';
import type { DrawContext, Drawing } from '../chart/drawing';
import { painter } from '../parts/paint';
import { toWhole } from '../parts/part';
import { layTiles, type Tile } from './lay-tiles';

const PADDING = 6;

/** Nested tiles. ECharts' own tree map keeps its layout to itself, and the keyboard needs it. */
export function drawTreeMap(result: Result, context: DrawContext): Drawing {
  const { size, theme } = context;
  const whole = toWhole(result);
  const paint = painter(whole, context);
  const tiles = layTiles(whole.parts, size, theme.fontSize + 10);
  const shapes = tiles.map((tile) => {
    const { fill, ink, outlined } = paint(tile.part);
    const { x, y, width, height } = tile.area;
    const outline = {
      type: 'rect',
      z2: 10,
      shape: { x: x + 1, y: y + 1, width: width - 2, height: height - 2, r: 2 },
      style: { fill: 'none', stroke: theme.text, lineWidth: 2 },
    };
    const children = [
      { type: 'rect', shape: { ...tile.area, r: 3 }, style: { fill } },
      ...captionOf(tile, whole.measure, ink, context),
      ...(outlined ? [outline] : []),
    ];
    return { type: 'group', $mergeChildren: false, children };
  });
  const series = {
    type: 'custom',
    coordinateSystem: 'none',
    silent: true,
    data: tiles.map(({ part }) => part.share),
    renderItem: ({ dataIndex }: { dataIndex: number }) => shapes[dataIndex],
  };
  return {
    option: { animation: false, series: [series] },
    marks: tiles.map(({ part, face }) => ({ row: part.row, box: face })),
  };
}

/** A tile's name, and its value where the whole of it fits: beside a heading, under a leaf's name. */
function captionOf(
  { part, face }: Tile,
  measure: ResultColumn,
  fill: string,
  { theme, labelOf }: DrawContext,
): object[] {
  const { fontSize, fontFamily } = labelStyle(theme);
  const width = face.width - 2 * PADDING;
  if (width < fontSize * 2 || face.height < fontSize + 8) return [];
  const name = labelOf(part.row, part.group).replace(/\s+/g, ' ');
  const value = labelOf(part.row, measure);
  const [x, y] = [face.x + PADDING, face.y + 5];
  const text = (style: object): object => ({
    type: 'text',
    style: { x, y, fill, fontSize, fontFamily, ...style },
  });
  const spare = width - widestOf([value], theme);
  const [fits, place] =
    part.parts.length > 0
      ? [spare > widestOf([name], theme) + PADDING, { x: x + width, align: 'right' }]
      : [spare >= 0 && face.height > 2 * fontSize + 12, { y: y + fontSize + 3 }];
  return [
    text({ text: name, fontWeight: 600, width, overflow: 'truncate', ellipsis: '…' }),
    ...(fits ? [text({ text: value, ...place })] : []),
  ];
}
