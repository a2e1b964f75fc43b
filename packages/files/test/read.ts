import { timeText, isTime } from '@imkit/engine';
import { readTable } from '../src';

/** Reads text or bytes. */
export function read(content, options?) {
  return readTable(
    typeof content === 'string' ? new TextEncoder().encode(content) : content,
    options,
  );
}

/** A table's values by column, with times as ISO text. */
export function valuesOf(table) {
  return Object.fromEntries(
    table.columns.map(({ name, type, dictionary, codes }) => [
      name,
      Array.from(codes, (code) => {
        const value = dictionary[code];
        return value !== null && isTime(type) ? timeText(value, type) : value;
      }),
    ]),
  );
}

/** A table's types by column, with the scale of each decimal. */
export function typesOf(table) {
  return Object.fromEntries(
    table.columns.map(({ name, type, scale }) => [name, scale ? `${type}(${scale})` : type]),
  );
}

/** The error with which a read fails. */
export function failure(content, options?) {
  return read(content, options).then(
    (table) => Promise.reject(new Error(`It was read as ${JSON.stringify(valuesOf(table))}.`)),
    (error) => error,
  );
}
