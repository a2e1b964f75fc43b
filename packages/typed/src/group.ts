import type { Group } from '@imkit/engine';

/** A `Group` on one of the fields. */
export interface GroupOn<Field extends string, Alias extends string = string> extends Group {
  readonly field: Field;
  readonly as?: Alias | undefined;
}

/** A field, or a group on it. */
export type OneGroup<Field extends string, Alias extends string = string> =
  Field | GroupOn<Field, Alias>;

/** One group or several. */
export type Groups<Field extends string, Alias extends string = string> =
  OneGroup<Field, Alias> | readonly OneGroup<Field, Alias>[];
