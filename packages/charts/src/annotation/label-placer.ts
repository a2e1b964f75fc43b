import { maxLabelWidth } from '../axis/label';
import type { Box } from '../mark/mark';
import type { ChartTheme } from '../theme/read-theme';

/** Where a label goes, relative to the box that it names. */
export type Side = 'top' | 'bottom' | 'left' | 'right' | 'inside';

const GAP = 2;

/** Finds places for labels within an area, such that no two overlap. The first to ask has priority. */
export class LabelPlacer {
  readonly #bounds: Box;
  readonly #theme: ChartTheme;
  readonly #taken: Box[] = [];

  constructor(bounds: Box, theme: ChartTheme) {
    this.#bounds = bounds;
    this.#theme = theme;
  }

  /** The box of a text on one side of a target. It is moved along that side to stay in bounds. */
  beside(text: string, target: Box, side: Side): Box {
    const [width, height] = [maxLabelWidth([text], this.#theme) + 2, this.#theme.fontSize + 2];
    const bounds = this.#bounds;
    const x = target.x + (target.width - width) / 2;
    const y = target.y + (target.height - height) / 2;
    const shifted = Math.max(bounds.x, Math.min(x, bounds.x + bounds.width - width));
    const corners = {
      top: { x: shifted, y: target.y - height - GAP },
      bottom: { x: shifted, y: target.y + target.height + GAP },
      left: { x: target.x - width - GAP, y },
      right: { x: target.x + target.width + GAP, y },
      inside: { x, y },
    };
    return { ...corners[side], width, height };
  }

  /** Takes the first of the boxes that is in bounds, and clear of other labels and of `obstacles`. */
  take(boxes: readonly Box[], obstacles: readonly Box[] = []): Box | undefined {
    const free = boxes.find((box) => {
      const isHit = (other: Box): boolean => overlaps(box, other);
      return encloses(this.#bounds, box) && !this.#taken.some(isHit) && !obstacles.some(isHit);
    });
    if (free) this.#taken.push(free);
    return free;
  }
}

function overlaps(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

/** Whether one box lies within another, to half a pixel. */
export function encloses(outer: Box, { x, y, width, height }: Box): boolean {
  const [left, top] = [x - outer.x, y - outer.y];
  return Math.min(left, top, outer.width - left - width, outer.height - top - height) > -0.5;
}
