import { ImkitError, type ErrorCode } from '@imkit/engine';
import type { ReadOptions } from './options';

/** Where in a file a fault is, as far as that is known. */
export interface Place {
  readonly line?: number | undefined;
  readonly column?: string | undefined;
}

/** Why a file cannot be read. */
export class FileError extends ImkitError {
  /** Counted from 1. In a workbook, the number of the row. */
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
  /** The value of the option. */
  readonly value: string | number | boolean;
  /** What the choice means, for people, with an example from the file. */
  readonly label: string;
  /** The options of the read that failed, with this choice made. */
  readonly options: ReadOptions;
}

/** What a file leaves open, and the option that settles it. */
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

/** A file that can be read in more than one way. Read it again with the options of a choice. */
export class AmbiguousFileError extends FileError implements Question {
  readonly option: Question['option'];
  readonly choices: readonly FileChoice[];

  constructor(message: string, question: Question) {
    super('AMBIGUOUS_FILE', message, question);
    this.option = question.option;
    this.choices = question.choices;
  }
}
