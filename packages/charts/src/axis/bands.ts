import type { XAXisComponentOption } from 'echarts';
import type { Box } from '../mark/mark';
import type { BucketScale } from './bucket-scale';
import type { Key } from './key';

/** The strip of a plot that belongs to one value of the first group. */
export interface Band {
  readonly key: Key;
  /** Its middle, as the axis counts. */
  readonly position: number;
  readonly box: Box;
  /** Whether something is missing between the band before and this one. */
  readonly afterGap: boolean;
}

/** A plot cut into bands, with the axis that names them. */
export interface Bands {
  readonly plot: Box;
  readonly axis: XAXisComponentOption;
  readonly bands: readonly Band[];
  readonly scale?: BucketScale | undefined;
}
