import { ImkitError, type ErrorCode } from '@imkit/engine';
import type { ReadOptions } from './options';

/** The location of a problem in a file, as far as it is known. */
export interface Place {
  readonly line?: number | undefined;
  readonly column?: string | undefined;
}

/** The error for a file that cannot be read, with the line and column if they are known. */
export class FileError extends ImkitError {
  /** The line number, counted from 1. In a workbook, the row number. */
  readonly line: number | undefined;
  readonly column: string | undefined;

  constructor(code: ErrorCode, message: string, details: Place & ErrorOptions = {}) {
    super(code, message, details);
    this.line = details.line;
    this.column = details.column;
  }
}

/** One way to read an ambiguous file. */
export interface FileChoice {
  /** The value to give the option that the error names. */
  readonly value: string | number | boolean;
  /** A description to show to users, with an example from the file. */
  readonly label: string;
  /** The options of the failed read with this choice applied, ready to pass to `readTable`. */
  readonly options: ReadOptions;
}

/** An ambiguity in a file: the option that resolves it, and the possible values. */
export interface Question<Answer = FileChoice> extends Place {
  readonly option:
    | 'dateOrder'
    | 'decimal'
    | 'timeZone'
    | 'encoding'
    | 'delimiter'
    | 'header'
    | 'skipLines'
    | 'sheet'
    | 'path';
  readonly choices: readonly Answer[];
}

/**
 * The error for a file that can be read in more than one way. Call `readTable` again with the
 * `options` of one of its `choices`.
 */
export class AmbiguousFileError extends FileError implements Question {
  readonly option: Question['option'];
  readonly choices: readonly FileChoice[];

  constructor(message: string, question: Question) {
    super('AMBIGUOUS_FILE', message, question);
    this.option = question.option;
    this.choices = question.choices;
  }
}
