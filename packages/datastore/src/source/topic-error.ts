import { ImkitError, quote } from '@imkit/engine';

/** The row and the field at which a topic failed, where known. */
export interface TopicPlace {
  readonly row?: number | undefined;
  readonly field?: string | undefined;
}

/**
 * The error for a topic that failed to load. It has the `code` and `cause` of the underlying error.
 */
export class TopicError extends ImkitError {
  readonly topic: string;
  readonly store: string;
  /** The row's zero-based position in the topic, counted after its transform. */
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

/** Wraps an error from a user's function, and removes the password from any URL in its message. */
export function userFunctionError(which: string, cause: unknown): ImkitError {
  const reason = cause instanceof Error ? cause.message : quote(cause);
  const message = `${which} threw: ${reason.replace(/(:\/\/[^\s:/]*):\S*@/g, '$1@')}`;
  return new ImkitError('FUNCTION_FAILED', message, { cause });
}
