import { ImkitError, quote } from '../error';
import { Measure, operand } from './measure';

/**
 * The value of a measure on a given branch, whichever branch the query reads. The result has the
 * members of both branches.
 */
export function onBranch<Result>(measure: Measure<Result>, branch: string): Measure<Result | null> {
  const of = operand(measure, 'onBranch()');
  if (typeof branch !== 'string' || branch === '') {
    const message = `onBranch() needs the name of a branch, such as "main", but got ${quote(branch)}.`;
    throw new ImkitError('INVALID_MEASURE', message);
  }
  const { format } = measure.display;
  return new Measure({ kind: 'onBranch', of, branch }, format && { format });
}
