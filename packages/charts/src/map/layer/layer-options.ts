import type { EChartsOverride } from '../../chart/override';

/** How a map layer colours its values. */
export interface MapColor {
  /** A CSS colour for the highest value, or up to six from the lowest to the highest. */
  readonly palette?: string | readonly string[] | undefined;
  /** The values at the two ends of the palette. The default is the range of the data. */
  readonly range?: readonly [number, number] | undefined;
  /** Whether the range updates with the data. The default is true; false keeps the first range. */
  readonly dynamic?: boolean | undefined;
}

/** The style of the previous drill level's shapes, which are drawn under the current level. */
export interface PrevShape {
  /** The opacity, from 0 to 1. The default is 1. */
  readonly opacity?: number | undefined;
  readonly color?: string | undefined;
  readonly borderColor?: string | undefined;
  /** Set to false to hide the previous level's shapes. */
  readonly visible?: boolean | undefined;
}

/** The view of a map until the user pans or zooms. By default, the map fits its shapes. */
export interface MapAim {
  /**
   * The zoom level. As on web maps, the world is 256 pixels wide at 0, and each level doubles that.
   */
  readonly zoom?: number | undefined;
  /**
   * The centre of the view, as `[longitude, latitude]`. It is ignored if it is outside the bounds
   * of the map's shapes.
   */
  readonly center?: readonly [number, number] | undefined;
}

/** The options that all map layers share. A drill level can override any of them. */
export interface LayerOptions extends MapAim {
  /** A CSS colour, a list of them from low to high, or `{ palette, range, dynamic }`. */
  readonly color?: string | readonly string[] | MapColor | undefined;
  /** Fits the view to the features that have data, whenever they change. */
  readonly fitBounds?: boolean | undefined;
  /** Keeps the previous level's shapes visible after a drill, in this style. */
  readonly prevShape?: PrevShape | undefined;
  /**
   * What happens once after each drill down. `fitBounds` zooms to the selection, and `color: {
   * dynamic: true }` recomputes a colour range that is otherwise kept.
   */
  readonly onceOnDrill?:
    | {
        readonly fitBounds?: boolean | undefined;
        readonly color?: Pick<MapColor, 'dynamic'> | undefined;
      }
    | undefined;
  /** Raw ECharts options to merge into the layer's own, or a function that rewrites them. */
  readonly echarts?: EChartsOverride | undefined;
}
