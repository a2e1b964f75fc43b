import type { Engine } from '@imkit/engine';
import { translateValue, type Translation } from '@imkit/frame';
import { describeFilter, type StoredFilter } from '@imkit/manager';

/** A filter as a control's button shows it: without the field's label, which is the title. */
export function describeSelection(stored: StoredFilter, engine: Engine, text: Translation): string {
  if (stored.operation === 'RELATIVE') return text.preset(String(stored.values[0]));
  const { operation, values } = describeFilter(stored, engine);
  const written = translateValue(values.join(', '), stored.type, text);
  const isPlain = operation === 'in' || operation === 'between';
  return isPlain ? written : `${text.operation(operation)} ${written}`;
}
