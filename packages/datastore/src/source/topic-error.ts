import { ImkitError, quote } from '@imkit/engine';

/** Where in a topic something went wrong, as far as is known. */
export interface TopicPlace {
  readonly row?: number | undefined;
  readonly field?: string | undefined;
}

/** Why a topic failed to load. It has the code and the cause of the error behind it. */
export class TopicError extends ImkitError {
  readonly topic: string;
  readonly store: string;
  /** The row's position from 0, among those that the topic gave after its transform. */
  readonly row: number | undefined;
  readonly field: string | undefined;

  constructor(
    topic: { readonly name: string; readonly store: string },
    { code, message, cause }: Pick<ImkitError, 'code' | 'message' | 'cause'>,
    { row, field }: TopicPlace = {},
  ) {
    const inRow = row === undefined ? '' : `, row ${row}`;
    const inField = field === undefined ? '' : `, field ${quote(field)}`;
    super(code, `Topic ${quote(topic.name)}${inRow}${inField}: ${message}`, { cause });
    this.topic = topic.name;
    this.store = topic.store;
    this.row = row;
    this.field = field;
  }
}

/** Wraps what a user's function threw. A URL in its message may have a password. */
export function functionFailed(which: string, cause: unknown): ImkitError {
  const reason = cause instanceof Error ? cause.message : quote(cause);
  const message = `${which} threw: ${reason.replace(/(:\/\/[^\s:/]*):\S*@/g, '$1@')}`;
  return new ImkitError('FUNCTION_FAILED', message, { cause });
}
