import { ImkitError, quote } from '@imkit/engine';
import { sameFields, typeText, type FieldSchema, type StoreSchema } from './schema';

/**
 * Throws `SCHEMA_MISMATCH`, listing every problem, unless `wanted` can hold all the stored data.
 */
export function checkSchemaChanges(
  stored: readonly StoreSchema[],
  wanted: readonly StoreSchema[],
): void {
  const problems = stored.flatMap((before) => {
    const after = wanted.find(({ name }) => name === before.name);
    return after ? storeProblems(before, after) : `the store ${quote(before.name)} is missing`;
  });
  if (problems.length > 0) throw schemaMismatchError(problems.join('; '));
}

export function schemaMismatchError(problem: string): ImkitError {
  const message = `The schema does not fit the file: ${problem}. Nothing was changed. Describe the stores as they were, or load the rows into a new file.`;
  return new ImkitError('SCHEMA_MISMATCH', message);
}

function storeProblems(before: StoreSchema, after: StoreSchema): string[] {
  const store = `store ${quote(before.name)}`;
  const problems = before.fields.flatMap((field) => {
    const problem = fieldProblem(
      field,
      after.fields.find(({ name }) => name === field.name),
    );
    return problem ? `the field ${quote(field.name)} of ${store} ${problem}` : [];
  });
  if (sameFields(before.key, after.key)) return problems;
  return [
    ...problems,
    `the key of ${store} was ${quote(before.key)} and is now ${quote(after.key)}`,
  ];
}

function fieldProblem(before: FieldSchema, after: FieldSchema | undefined): string | undefined {
  if (!after) return 'is missing';
  const widened = before.type === 'int' ? { ...before, type: 'long' as const } : before;
  if (![before, widened].some((field) => typeText(field) === typeText(after))) {
    return `was of type ${typeText(before)} and is now ${typeText(after)}`;
  }
  return before.nullable && !after.nullable ? 'is no longer nullable' : undefined;
}

/** Whether two versions of a store need the same table. Defaults and list order do not matter. */
export function sameStorage(a: StoreSchema, b: StoreSchema): boolean {
  const partsOf = ({ fields, indexes }: StoreSchema): string[] => [
    ...fields.map((field) => JSON.stringify([field.name, typeText(field), field.nullable])),
    ...indexes.map(({ fields, unique }) => JSON.stringify([fields.toSorted(), unique])),
  ];
  return sameFields(partsOf(a), partsOf(b));
}
