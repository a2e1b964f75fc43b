import { AmbiguousFileError, FileError, type ReadOptions } from 'imkit/files';
import type { ReactElement } from 'react';
import type { ReadState } from './use-file';

const DEVELOPER_HINT = / (Correct the file, or set the option |Raise limits\.).*$/;

interface ReadingPanelProps {
  readonly reading: ReadState;
  readonly onRead: (options: ReadOptions) => void;
  readonly onCancel: () => void;
}

const QUESTIONS: Record<AmbiguousFileError['option'], string> = {
  sheet: 'Which sheet do you want to see?',
  path: 'Which list holds the rows?',
  dateOrder: 'How are the dates written?',
  decimal: 'Which mark starts the decimals?',
  timeZone: 'Which time zone are the times in?',
  encoding: 'Which of these reads correctly?',
  delimiter: 'Do the commas part columns?',
  header: 'What is in the first row?',
  skipLines: 'Where does the table start?',
};

/** Shows a read's progress, question or error. Each takes the focus, for keyboard users. */
export function ReadingPanel({ reading, onRead, onCancel }: ReadingPanelProps): ReactElement {
  const { file, options } = reading;
  const cancel = (label: string, autoFocus: boolean): ReactElement => (
    <button type="button" className="file-button" autoFocus={autoFocus} onClick={onCancel}>
      {label}
    </button>
  );

  if ('fraction' in reading) {
    return (
      <section key="progress" className="file-panel">
        <h2 id="file-heading">Reading {file.name}</h2>
        <progress aria-labelledby="file-heading" value={reading.fraction} />
        {cancel('Cancel', true)}
      </section>
    );
  }

  const { error } = reading;
  if (error instanceof AmbiguousFileError) {
    const { option, column, line, choices } = error;
    const place = [file.name, column && `column “${column}”`, line && `line ${line}`];
    return (
      <section key="question" className="file-panel" role="group" aria-labelledby="file-heading">
        <h2 id="file-heading">{QUESTIONS[option]}</h2>
        <p>{place.filter(Boolean).join(', ')}</p>
        <div className="file-choices">
          {choices.map((choice, i) => (
            <button
              key={i}
              type="button"
              className="file-button"
              autoFocus={i === 0}
              onClick={() => onRead(choice.options)}
            >
              {choice.label}
            </button>
          ))}
        </div>
        {cancel('Cancel', false)}
      </section>
    );
  }

  const canSkip = error instanceof FileError && error.code === 'INVALID_ROW';
  return (
    <section key="error" className="file-panel file-error">
      <h2>This file could not be opened</h2>
      <p role="alert">{error.message.replace(DEVELOPER_HINT, '')}</p>
      <div className="file-actions">
        {canSkip && (
          <button
            type="button"
            className="file-button"
            autoFocus
            onClick={() => onRead({ ...options, badRows: 'skip' })}
          >
            Open without the faulty rows
          </button>
        )}
        {cancel('Dismiss', !canSkip)}
      </div>
    </section>
  );
}
