import type { Result, ResultColumn, Row } from '@imkit/engine';
import type { UseVisualResult } from '@imkit/hooks';
import type { Feature } from 'geojson';
import type { EChartsOverride } from '../../chart/override';
import type { ColorScale } from './color-scale';
import type { MapAim, PrevShape } from './layer-options';

/** A feature, and the row that it shows if there is one. */
export interface Place {
  readonly feature: Feature;
  readonly row: Row | undefined;
}

/** Rows put on the globe. */
export interface Placed {
  readonly result: Result;
  /** In the order of the rows. Those with no row come last. */
  readonly places: readonly Place[];
  readonly colorBy: ResultColumn | undefined;
  /** The measure that gives each point its area. */
  readonly sizeBy: ResultColumn | undefined;
  /** The features of the level above, and those of them that were drilled into. */
  readonly above: readonly Feature[];
  readonly parents: readonly Feature[];
}

/** All that a layer shows, whatever the projection, the view and the theme. */
export interface Scene extends Placed, MapAim {
  /** The values that were chosen at each level on the way here. */
  readonly trail: readonly string[];
  readonly scale: ColorScale;
  /** Undefined if the level above is not drawn. */
  readonly prevShape: PrevShape | undefined;
  /** What the view fits, in place of `zoom` and `center`. */
  readonly fit: readonly Feature[] | undefined;
}

/** One visual on a map. */
export interface Layer {
  readonly id: string;
  readonly kind: 'shapes' | 'points';
  readonly title: string;
  readonly visual: UseVisualResult;
  /** The last one stays while the next one loads. */
  readonly scene: Scene | undefined;
  readonly busy: boolean;
  /** Why its shapes did not load, and how to try again. */
  readonly failure?: { readonly error: Error; readonly retry: () => void } | undefined;
  readonly echarts: EChartsOverride | undefined;
}
