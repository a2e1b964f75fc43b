import { isTime, max, min, toFilter, type Granularity, type Group } from '@imkit/engine';
import type { FieldType } from '@imkit/engine';
import { Frame, Lazy, type VisualProps } from '@imkit/frame';
import type { ReactElement, ReactNode } from 'react';
import { CONTROL_PROPS, fieldLabel, type FieldControlProps } from '../control/field-control';
import { PendingCard } from '../control/pending-card';
import { useQueryResult } from '../control/use-async-query';
import { granularityFor, stepFor, toNumber } from './edges';
import { RangeSlider } from './range-slider';

type SliderProps<Title extends ReactNode> = FieldControlProps<Title> &
  Pick<VisualProps, 'measures'>;

/** The props of `RangeFilter`. */
export interface RangeFilterProps<Title extends ReactNode = string> extends SliderProps<Title> {
  /**
   * The distance between slider positions. The default is a round number that gives up to 60 steps.
   */
  readonly step?: number | undefined;
}

/** The props of `TimeRangeFilter`. */
export interface TimeRangeFilterProps<Title extends ReactNode = string> extends SliderProps<Title> {
  /** The unit by which a handle moves. The default is the finest that gives up to 400 steps. */
  readonly granularity?: Granularity | undefined;
}

/** Filters a numeric field with a two-handle slider, below a small histogram of its values. */
export function RangeFilter({ step, ...props }: RangeFilterProps<ReactNode>): ReactElement {
  return (
    <Range props={props} bucketFor={(width, type) => ({ step: step ?? stepFor(width, type) })} />
  );
}

/** Filters a time field with a two-handle slider, below a small histogram of its values. */
export function TimeRangeFilter({
  granularity,
  ...props
}: TimeRangeFilterProps<ReactNode>): ReactElement {
  return (
    <Range
      props={props}
      bucketFor={(width, type) => ({ granularity: granularity ?? granularityFor(width, type) })}
    />
  );
}

interface RangeProps {
  readonly props: SliderProps<ReactNode>;
  readonly bucketFor: (width: number, type: FieldType) => Omit<Group, 'field'>;
}

function Range(range: RangeProps): ReactElement {
  return (
    <Lazy lazy={range.props.lazy}>
      <RangeWithExtent {...range} />
    </Lazy>
  );
}

/**
 * Queries the field's minimum and maximum without the dashboard's filters, so that the scale stays
 * fixed.
 */
function RangeWithExtent({ props, bucketFor }: RangeProps): ReactElement {
  const { source, field, fields, joins, filters = [], staticFilters = [] } = props;
  const queryState = useQueryResult({
    ...{ source, fields, joins },
    filters: [...filters, ...staticFilters.map(toFilter)],
    measures: { least: min(field), most: max(field) },
  });
  if (!queryState.value)
    return <PendingCard props={props} size="content" queryState={queryState} />;
  const { type } = queryState.value.columns[0]!;
  const { least = null, most = null } = queryState.value.rows[0] ?? {};
  const extent = [toNumber(least, isTime(type)), toNumber(most, isTime(type))] as const;
  const frameProps = {
    ...props,
    extent: least === null ? undefined : extent,
    groupBy: { field, ...bucketFor(extent[1] - extent[0], type) },
    // The total row keeps the result from being empty, so the slider shows even when no rows match.
    rollup: true,
    ...CONTROL_PROPS,
  };
  // Remounts when the bucket changes: the previous result's buckets may be far too fine for the new
  // extent.
  const key = JSON.stringify(frameProps.groupBy);
  return (
    <Frame key={key} props={frameProps} content={RangeSlider} name={fieldLabel} size="content" />
  );
}
