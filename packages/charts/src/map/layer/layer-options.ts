import type { EChartsOverride } from '../../chart/override';

/** How values become colours. */
export interface MapColor {
  /** A CSS colour for the highest value, or up to six from the lowest to the highest. */
  readonly palette?: string | readonly string[] | undefined;
  /** The values at the two ends, in place of those of the data. */
  readonly range?: readonly [number, number] | undefined;
  /** Whether the range follows the data, which is the default, or stays as it first was. */
  readonly dynamic?: boolean | undefined;
}

/** How the shape of the level above looks under a drilled map. */
export interface PrevShape {
  /** From 0 to 1. */
  readonly opacity?: number | undefined;
  readonly color?: string | undefined;
  readonly borderColor?: string | undefined;
  /** False leaves it out. */
  readonly visible?: boolean | undefined;
}

/** Where a map looks until the user moves it. By default it fits its shapes. */
export interface MapAim {
  /** As on web maps, the world is 256 pixels wide at 0, and each level doubles that. */
  readonly zoom?: number | undefined;
  /** `[longitude, latitude]`. One that lies outside the map's shapes is ignored. */
  readonly center?: readonly [number, number] | undefined;
}

/** What every layer of a map takes. A drill level can change any of it. */
export interface LayerOptions extends MapAim {
  /** A CSS colour, a list of them from low to high, or `{ palette, range, dynamic }`. */
  readonly color?: string | readonly string[] | MapColor | undefined;
  /** Fits the view to whatever has data, each time that changes. */
  readonly fitBounds?: boolean | undefined;
  /** Keeps the shape of the level above in sight after a drill. */
  readonly prevShape?: PrevShape | undefined;
  /** What happens once on arriving at a drill level: a zoom to the selection, new colour ranges. */
  readonly onceOnDrill?:
    | {
        readonly fitBounds?: boolean | undefined;
        readonly color?: Pick<MapColor, 'dynamic'> | undefined;
      }
    | undefined;
  /** Raw ECharts options to lay over the layer's own, or a function that rewrites them. */
  readonly echarts?: EChartsOverride | undefined;
}
