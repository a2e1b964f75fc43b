import type { Result, ResultColumn, Row } from '@imkit/engine';
import type { MarkProps } from '@imkit/frame';
import type { UseVisualResult } from '@imkit/hooks';
import type { Feature } from 'geojson';
import type { EChartsOverride } from '../../chart/override';
import type { ColorScale } from './color-scale';
import type { MapAim, PrevShape } from './layer-options';

/** A feature, and the row that it shows if there is one. */
export interface FeatureRow {
  readonly feature: Feature;
  readonly row: Row | undefined;
}

/** A result whose rows are matched to geographic features. */
export interface LocatedRows {
  readonly result: Result;
  /** In row order. Features with no row come last. */
  readonly featureRows: readonly FeatureRow[];
  readonly colorBy: ResultColumn | undefined;
  /** The measure that gives each point its area. */
  readonly sizeBy: ResultColumn | undefined;
  /** The features of the previous drill level. `parents` are those that were drilled into. */
  readonly previousFeatures: readonly Feature[];
  readonly parents: readonly Feature[];
}

/** Everything that a layer shows, independent of the projection, the camera and the theme. */
export interface LayerModel extends LocatedRows, MapAim {
  /** The values selected at each drill level so far, serialized. */
  readonly drillPath: readonly string[];
  readonly scale: ColorScale;
  /** Undefined if the previous drill level is not drawn. */
  readonly prevShape: PrevShape | undefined;
  /** The features to fit the view to, overriding `zoom` and `center`. */
  readonly fit: readonly Feature[] | undefined;
}

/** One visual on a map. */
export interface Layer extends MarkProps {
  readonly id: string;
  readonly kind: 'shapes' | 'points';
  readonly title: string;
  readonly visual: UseVisualResult;
  /** The previous model is kept while the next one loads. */
  readonly model: LayerModel | undefined;
  readonly busy: boolean;
  /** Why its shapes did not load, and how to try again. */
  readonly failure?: { readonly error: Error; readonly retry: () => void } | undefined;
  readonly echarts: EChartsOverride | undefined;
}
