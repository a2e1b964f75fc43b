import type { Label } from '../annotation/annotation';
import { LabelPlacer, type Side } from '../annotation/label-placer';
import { shortenLabels } from '../axis/label';
import type { Box } from '../mark/mark';
import type { ChartTheme } from '../theme/read-theme';

const SIDES = ['right', 'left', 'top', 'bottom'] as const;
const MIN_LABEL_ROOM = 110;
/** No plot has room for more labels than this, so the rest are not tried. */
const MAX_LABELS = 300;

/** Gives each name a side of its point that is clear of all points and labels, if it has one. */
export function labelPoints(
  names: readonly string[],
  points: readonly Box[],
  others: readonly Label[],
  plot: Box,
  theme: ChartTheme,
): ({ text: string; side: Side } | undefined)[] {
  const placer = new LabelPlacer({ ...plot, y: plot.y - 8, height: plot.height + 15 }, theme);
  const obstacles = [...points, ...others.map(({ box }) => box)];
  const stride = Math.ceil(names.length / MAX_LABELS);
  const texts = shortenLabels(
    names.filter((_, i) => i % stride === 0),
    Math.max(MIN_LABEL_ROOM, plot.width * 0.3),
    theme,
  );
  return names.map((_, i) => {
    const [text, point] = [texts[i / stride], points[i]!];
    if (text === undefined) return undefined;
    const side = SIDES.find((each) => {
      const box = placer.beside(text, point, each);
      // ECharts centres a label above or below its point, even where that crosses the plot's edge.
      const x =
        each === 'top' || each === 'bottom' ? point.x + (point.width - box.width) / 2 : box.x;
      return placer.take([{ ...box, x }], obstacles);
    });
    return side && { text, side };
  });
}
