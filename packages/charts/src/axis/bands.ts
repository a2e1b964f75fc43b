import type { XAXisComponentOption } from 'echarts';
import type { Box } from '../mark/mark';
import type { BucketScale } from './bucket-scale';
import type { GroupKey } from './key';

/** The area of a plot that belongs to one value of the first group. */
export interface Band {
  readonly key: GroupKey;
  /** The centre of the band, in axis units. */
  readonly position: number;
  readonly box: Box;
  /** Whether there is a gap, such as an empty bucket, between the previous band and this one. */
  readonly afterGap: boolean;
}

/** A plot divided into bands, with the ECharts axis that labels them. */
export interface Bands {
  readonly plot: Box;
  readonly axis: XAXisComponentOption;
  readonly bands: readonly Band[];
  readonly scale?: BucketScale | undefined;
}
