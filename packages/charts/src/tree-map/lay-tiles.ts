import { hierarchy, treemap, treemapSquarify } from 'd3-hierarchy';
import type { Box, Size } from '../mark/mark';
import type { Part } from '../parts/part';

/** Where a part lies in a tree map. */
export interface Tile {
  readonly part: Part;
  /** All of it, with the parts inside. */
  readonly area: Box;
  /** What its parts leave uncovered: a parent's heading, or the whole of a leaf. */
  readonly face: Box;
}

/** The tiles of some parts, each before those inside it. A low parent has no room for a heading. */
export function layTiles(parts: readonly Part[], size: Size, heading: number): Tile[] {
  const root = hierarchy<Part | undefined>(undefined, (part) => part?.parts ?? parts).sum((part) =>
    part?.parts.length === 0 ? part.share : 0,
  );
  const headingOf = ({ y0, y1 }: { y0: number; y1: number }): number =>
    y1 - y0 > heading * 2 ? heading : 0;
  const tiles: Tile[] = [];
  treemap<Part | undefined>()
    .tile(treemapSquarify.ratio(1.2))
    .size([size.width, size.height])
    .round(true)
    .paddingInner(({ depth }) => (depth === 0 ? 3 : 1))
    .paddingTop((node) => (node.depth === 0 ? 0 : headingOf(node)))(root)
    .eachBefore((node) => {
      const { data: part, x0: x, y0: y, x1, y1 } = node;
      const area = { x, y, width: x1 - x, height: y1 - y };
      const face = node.children ? { ...area, height: headingOf(node) } : area;
      if (part) tiles.push({ part, area, face });
    });
  return tiles;
}
