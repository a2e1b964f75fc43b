import type { Granularity } from '@imkit/engine';

type Unit = Lowercase<Granularity>;
type Units = Unit | `${Unit}s`;

/** Keeps a pattern from absorbing the literals beside it, which editors suggest. */
type Pattern<Text> = Text & Record<never, never>;

/** A whole number and a unit of time, such as `-1 year` or `3 days`. */
export type Offset = `-1 ${Unit}` | Pattern<`${'' | '+'}${bigint} ${Units}`>;

/** A relative range of time, such as `This month` or `Last 7 days`. */
export type Preset =
  | 'Today'
  | 'Yesterday'
  | `${'This' | 'Previous'} ${Unit}`
  | `${Capitalize<Unit>} to date`
  | `Last ${'7 days' | '30 days' | '12 months'}`
  | Pattern<`Last ${bigint} ${Units}`>;
