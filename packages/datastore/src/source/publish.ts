import type { Transaction } from '../datastore';
import { RowError } from '../row/row-error';
import type { CheckedTopic } from './topic';
import { TopicError } from './topic-error';

/**
 * Adds a chunk to a topic's store. `first` is the chunk's position, so errors give a row's position
 * in the whole topic.
 */
export async function publish(
  tx: Pick<Transaction, 'add'>,
  topic: CheckedTopic,
  chunk: readonly object[],
  first: number,
): Promise<void> {
  try {
    await tx.add(topic.store, chunk);
  } catch (error) {
    if (!(error instanceof RowError)) throw error;
    const { code, problem, cause, row, field } = error;
    throw new TopicError(topic, { code, message: problem, cause }, { row: first + row, field });
  }
}
