import { hierarchy, treemap, treemapSquarify } from 'd3-hierarchy';
import type { Box, Size } from '../mark/mark';
import type { Part } from '../parts/part';

/** The position of a part in a tree map. */
export interface TreeMapTile {
  readonly part: Part;
  /** The whole tile, including its children. */
  readonly area: Box;
  /** The area that its children do not cover: a parent's heading, or all of a leaf. */
  readonly hitArea: Box;
}

/** Lays out the tiles, each parent before its children. A short parent gets no heading. */
export function layoutTiles(parts: readonly Part[], size: Size, heading: number): TreeMapTile[] {
  const root = hierarchy<Part | undefined>(undefined, (part) => part?.parts ?? parts).sum((part) =>
    part?.parts.length === 0 ? part.share : 0,
  );
  const headingOf = ({ y0, y1 }: { y0: number; y1: number }): number =>
    y1 - y0 > heading * 2 ? heading : 0;
  const tiles: TreeMapTile[] = [];
  treemap<Part | undefined>()
    .tile(treemapSquarify.ratio(1.2))
    .size([size.width, size.height])
    .round(true)
    .paddingInner(({ depth }) => (depth === 0 ? 3 : 1))
    .paddingTop((node) => (node.depth === 0 ? 0 : headingOf(node)))(root)
    .eachBefore((node) => {
      const { data: part, x0: x, y0: y, x1, y1 } = node;
      const area = { x, y, width: x1 - x, height: y1 - y };
      const hitArea = node.children ? { ...area, height: headingOf(node) } : area;
      if (part) tiles.push({ part, area, hitArea });
    });
  return tiles;
}
