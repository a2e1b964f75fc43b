import { least, range } from 'd3-array';

/** What a dashboard remembers of the palette indexes, or slots, of one field's categories. */
interface FieldSlots {
  /** Each category's usual slot, and then those that it took in charts where that one was taken. */
  readonly choices: Map<string, number[]>;
  /** How many categories have been given each slot. */
  readonly uses: number[];
}

const slotsByDashboard = new WeakMap<object, Map<string, FieldSlots>>();

const HUES = 8;
/** The hues with their lighter and darker variants. Later slots are harder to tell apart. */
const DISTINCT_SLOTS = 3 * HUES;

/**
 * Gives each of a chart's categories a slot that is not in `taken`, and adds it there. A category
 * keeps the slot that it had in the dashboard before, unless another one in this chart has it too.
 */
export function assignSlots(
  dashboard: object,
  field: string,
  categories: readonly string[],
  taken: Set<number>,
): Map<string, number> {
  const fields = slotsByDashboard.get(dashboard) ?? new Map<string, FieldSlots>();
  const { choices, uses }: FieldSlots = fields.get(field) ?? { choices: new Map(), uses: [] };
  slotsByDashboard.set(dashboard, fields.set(field, { choices, uses }));
  const slots = new Map<string, number>();
  const take = (category: string, slot: number): void => {
    slots.set(category, slot);
    taken.add(slot);
  };

  // Of two with one slot, the one that has moved before moves again, so the other never has to.
  const choicesOf = (category: string): number[] => choices.get(category) ?? [];
  const known = categories
    .filter((category) => choices.has(category))
    .sort((a, b) => choicesOf(a).length - choicesOf(b).length);
  for (let round = 0; known.some((category) => round < choicesOf(category).length); round++) {
    for (const category of known) {
      const slot = choicesOf(category)[round];
      if (slot !== undefined && !slots.has(category) && !taken.has(slot)) take(category, slot);
    }
  }

  let overflow = DISTINCT_SLOTS;
  for (const category of categories.filter((each) => !slots.has(each))) {
    while (taken.has(overflow)) overflow++;
    const slot = bestFreeSlot(taken, uses) ?? overflow;
    uses[slot] = (uses[slot] ?? 0) + 1;
    choices.set(category, [...choicesOf(category), slot]);
    take(category, slot);
  }
  return slots;
}

/** Prefers a hue that the chart lacks, and then the slot that the fewest categories have. */
function bestFreeSlot(taken: ReadonlySet<number>, uses: readonly number[]): number | undefined {
  const free = range(DISTINCT_SLOTS).filter((slot) => !taken.has(slot));
  const ofNewHue = free.filter((slot) =>
    range(slot % HUES, DISTINCT_SLOTS, HUES).every((variant) => !taken.has(variant)),
  );
  return least(ofNewHue.length > 0 ? ofNewHue : free, (slot) => uses[slot] ?? 0);
}
