import type { ResultColumn } from '@imkit/engine';
import type { Mark } from '../mark/mark';
import type { Drawing } from './drawing';
import { isPlain } from './override';

type Settings = Readonly<Record<string, unknown>>;

/** Whether a group's axis lists names. One of times or numbers runs left to right on any page. */
export function isCategorical({ type }: ResultColumn): boolean {
  return type === 'string' || type === 'boolean';
}

/** Whether a locale writes from right to left. Such a locale guards a minus sign with a mark. */
export function isRightToLeftLocale(locale: string): boolean {
  return /[\u061c\u200e\u200f]/.test((-1).toLocaleString(locale));
}

/** Flips a plot with x and y axes from left to right, with its marks. Its text stays readable. */
export function mirror(drawing: Drawing, chartWidth: number): Drawing {
  const { option, marks } = drawing;
  const isUpright = isPlain(option.xAxis) && option.xAxis.type === 'category';
  const mirrorMark = ({ box, dot, ...mark }: Mark): Mark => ({
    ...mark,
    ...(box && { box: { ...box, x: chartWidth - box.x - box.width } }),
    ...(dot && { dot: { ...dot, x: chartWidth - dot.x } }),
  });
  return {
    ...drawing,
    isMirrored: true,
    marks: marks.map(mirrorMark),
    option: {
      ...option,
      grid: update(option.grid, ({ left, width }) => ({
        left: chartWidth - Number(left) - Number(width),
      })),
      xAxis: update(option.xAxis, ({ axisLabel }) => ({
        inverse: true,
        axisLabel: update(axisLabel ?? {}, ({ rotate = 0 }) => ({ rotate: -Number(rotate) })),
      })),
      yAxis: update(option.yAxis, (_, index) => ({ position: index === 0 ? 'right' : 'left' })),
      series: update(option.series, ({ label, barGap }) => ({
        ...(isPlain(label) &&
          label.position === 'right' && { label: { ...label, position: 'left' } }),
        // An inverted axis does not reverse the bars within a cluster, but this gap does.
        ...(isUpright && barGap === 0 && { barGap: '-200%' }),
      })),
    },
  };
}

/** Merges changes into a part of an ECharts option, or into each one of a list. */
function update(part: unknown, changesOf: (part: Settings, index: number) => Settings): unknown {
  const updateOne = (each: unknown, index: number): unknown =>
    isPlain(each) ? { ...each, ...changesOf(each, index) } : each;
  return Array.isArray(part) ? part.map(updateOne) : updateOne(part, 0);
}
