import type { ResultColumn, Row } from '@imkit/engine';
import { keyOf, serializeKey } from '../axis/key';

/** Identifies a row's category in some groups. No category of other groups has the same id. */
export function categoryId(row: Row, groups: readonly ResultColumn[]): string {
  return JSON.stringify(groups.map((group) => [group.name, serializeKey(keyOf(row, group))]));
}
