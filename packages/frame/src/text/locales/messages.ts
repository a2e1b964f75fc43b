import { ImkitError, type ErrorCode } from '@imkit/engine';
import type { FilterNotice } from '@imkit/manager';

/** Messages for the errors that a viewer can act on. The others are for the app's developer. */
export type ErrorText = Readonly<Partial<Record<ErrorCode, string>>>;

/** A language's messages for the manager's notices. */
export interface NoticeText {
  readonly add: (label: string) => string;
  readonly remove: (label: string) => string;
  readonly dependsOn: (label: string, parent: string) => string;
  readonly invalid: (label: string) => string;
  readonly leftOutOfAddress: (label: string) => string;
  /** For a link or a snapshot that cannot be read in full. */
  readonly notRestored: string;
}

/** An error's message in a language, or else in English. */
export function translateError(error: Error, text: ErrorText): string {
  return (error instanceof ImkitError ? text[error.code] : undefined) ?? error.message;
}

/** A notice's message in a language, or else in English. */
export function translateNotice(notice: FilterNotice, text: NoticeText): string {
  const { reason, filter, dependsOn } = notice;
  if (!filter) return reason === 'invalid' ? text.notRestored : notice.message;
  if (notice.isLeftOutOfAddress) return text.leftOutOfAddress(filter.label);
  if (reason === 'add' || reason === 'remove' || reason === 'invalid')
    return text[reason](filter.label);
  return dependsOn === undefined ? notice.message : text.dependsOn(filter.label, dependsOn);
}
