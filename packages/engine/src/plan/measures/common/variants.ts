import type { Value } from '../../../language/value/value';
import { groupRows } from '../../../scan/columns/group-rows';
import { allRows } from '../../../scan/columns/select-rows';
import type { BoundGroup } from '../../bind-group';
import { LateScans } from '../../late-scans';
import { Planner } from '../../planner';
import type { PlannedMeasure } from './planned-measure';

/** One way to plan a measure, which some of its cells need. Equal keys mean equal plans. */
export interface Variant {
  readonly key: string;
  plan(): PlannedMeasure;
}

/** Picks a variant for each distinct combination of members. Cells that get none are null. */
export type ChooseVariants = (combinations: readonly Value[][]) => readonly (Variant | undefined)[];

/**
 * Reads each cell through the variant that its members of some groups call for, such as a scope of
 * its own for a partial month. `usual` is planned at once, and any other when a cell first needs it.
 */
export function readByVariant(
  planner: Planner,
  groups: readonly BoundGroup[],
  choose: ChooseVariants,
  usual?: Variant,
): PlannedMeasure['read'] {
  const plans = new Map<string, { planned: PlannedMeasure; round: number }>();
  const request = (variant: Variant): void => {
    if (!plans.has(variant.key))
      plans.set(variant.key, { planned: variant.plan(), round: planner.round });
  };
  if (usual) request(usual);

  return (cells) => {
    const keys = groups.map((group) => cells.key(group));
    const { groups: combinationOf, samples } = groupRows(allRows(cells.count), keys);
    const chosen = choose(samples.map((cell) => keys.map((key) => key.valueAt(cell))));
    for (const variant of chosen) if (variant) request(variant);
    const used = new Set(chosen.map((variant) => variant?.key));
    const needed = [...plans].filter(([key]) => used.has(key));
    if (needed.some(([, { round }]) => round === planner.round)) throw new LateScans(planner);
    if (used.size === 1 && needed[0]) return needed[0][1].planned.read(cells);

    const values = Array<unknown>(cells.count).fill(null);
    for (const [key, { planned }] of needed) {
      const positions = allRows(cells.count).filter(
        (cell) => chosen[combinationOf[cell]!]?.key === key,
      );
      planned.read(cells.take(positions)).forEach((value, i) => (values[positions[i]!] = value));
    }
    return values;
  };
}
