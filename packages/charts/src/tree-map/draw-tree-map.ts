import type { Result, ResultColumn } from '@imkit/engine';
import { compactColumn } from '@imkit/frame';
import { labelStyle, maxLabelWidth } from '../axis/label';
import type { DrawContext, Drawing } from '../chart/drawing';
import { partNames } from '../parts/part-names';
import { createPartStyler } from '../parts/part-style';
import { buildPartTree } from '../parts/part';
import { layoutTiles, type TreeMapTile } from './layout-tiles';

const PADDING = 6;

/**
 * Draws nested tiles as a custom series. ECharts' own tree map does not expose its layout, which
 * keyboard navigation needs.
 */
export function drawTreeMap(result: Result, context: DrawContext): Drawing {
  const { size, theme } = context;
  const tree = buildPartTree(result);
  const styleOf = createPartStyler(tree, context);
  const tiles = layoutTiles(tree.parts, size, theme.fontSize + 10);
  const widths = new Map(
    tiles.map(({ part, hitArea: { width, height } }) => {
      const hasRoom = width - 2 * PADDING >= theme.fontSize * 2 && height >= theme.fontSize + 8;
      return [part, hasRoom ? width - 2 * PADDING : 0];
    }),
  );
  const names = partNames([...widths.keys()], (part) => widths.get(part)!, context);
  const shapes = tiles.map((tile) => {
    const { fill, textColor, outlined } = styleOf(tile.part);
    const { x, y, width, height } = tile.area;
    const outline = {
      type: 'rect',
      z2: 10,
      shape: { x: x + 1, y: y + 1, width: width - 2, height: height - 2, r: 2 },
      style: { fill: 'none', stroke: theme.text, lineWidth: 2 },
    };
    const children = [
      { type: 'rect', shape: { ...tile.area, r: 3 }, style: { fill } },
      ...captionOf(tile, names.get(tile.part), tree.measure, textColor, context),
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
    marks: tiles.map(({ part, hitArea }) => ({ row: part.row, box: hitArea })),
  };
}

/** A tile's name, and its value if that or its abbreviation fits: beside a parent's name, or under a leaf's. */
function captionOf(
  { part, hitArea }: TreeMapTile,
  name: string | undefined,
  measure: ResultColumn,
  fill: string,
  { theme, labelOf, formatterOf }: DrawContext,
): object[] {
  const { fontSize, fontFamily } = labelStyle(theme);
  const width = hitArea.width - 2 * PADDING;
  if (name === undefined) return [];
  const whole = labelOf(part.row, measure);
  const taken = part.parts.length > 0 ? maxLabelWidth([name], theme) + PADDING : 0;
  const value =
    maxLabelWidth([whole], theme) + taken < width
      ? whole
      : formatterOf(compactColumn(measure))(part.row[measure.name] ?? null);
  const [x, y] = [hitArea.x + PADDING, hitArea.y + 5];
  const text = (style: object): object => ({
    type: 'text',
    style: { x, y, fill, fontSize, fontFamily, ...style },
  });
  const spare = width - maxLabelWidth([value], theme);
  const [fits, position] =
    part.parts.length > 0
      ? [spare > taken, { x: x + width, align: 'right' }]
      : [spare >= 0 && hitArea.height > 2 * fontSize + 12, { y: y + fontSize + 3 }];
  return [
    text({ text: name, fontWeight: 600 }),
    ...(fits ? [text({ text: value, ...position })] : []),
  ];
}
