import { quote } from '@imkit/engine';
import type { FilterNotice } from '../change/events';
import type { Filters } from '../filter/stored-filter';
import { SHORTENED, toLink } from './link';
import { toSnapshot } from './snapshot';

/** Common servers refuse a request line above 8 KB. This leaves room for the rest of the address. */
const MAX_LENGTH = 6000;

/** A link that fits in an address, and a notice for each filter that it leaves out. */
export interface AddressLink {
  readonly link: string;
  readonly notices: readonly FilterNotice[];
}

/**
 * Leaves out the longest filters until the link fits. A shortened link ends with the time, which
 * tells apart history entries that differ only in what was left out.
 */
export function toAddressLink(filters: Filters): AddressLink {
  const sizeOf = new Map(filters.map((each) => [each, JSON.stringify(each).length]));
  const longestFirst = filters.toSorted((a, b) => sizeOf.get(b)! - sizeOf.get(a)!);
  for (let count = 0; ; count++) {
    const leftOut = longestFirst.slice(0, count);
    const link = toLink(
      toSnapshot(filters.filter((filter) => !leftOut.includes(filter))),
      MAX_LENGTH,
    );
    if (link.length > MAX_LENGTH) continue;
    const notices = leftOut.map((filter): FilterNotice => {
      const message = `The filter on ${quote(filter.label)} is too long for the address, so a reload or a shared link will not have it. Select fewer values to keep it.`;
      return { reason: 'invalid', message, filter, isLeftOutOfAddress: true };
    });
    return { link: count > 0 ? link + SHORTENED + Date.now().toString(36) : link, notices };
  }
}
