import { ImkitError } from '@imkit/engine';
import type { Dialect } from '../dialect';
import { standardDialect } from '../standard/dialect';
import { aggregateSql } from './aggregates';
import { readStored } from './columns';
import { floatLiteral, integerLiteral, quoteName, textLiteral } from './escape';
import { operate, shareOperands, widenFloat } from './floats';
import { indexSql } from './index-conditions';
import { timeSql } from './time';
import { convert, NO_LIMIT, selectValues, TYPES, vectorText } from './values';

/** What differs between MySQL and MariaDB. */
interface Flavor {
  readonly name: string;
  /** The first version with all the SQL that is used: JSON_TABLE, casts to floats and collations. */
  readonly firstVersion: string;
  /** The collation that compares by code point, and counts trailing spaces. */
  readonly exactCollation: string;
  /** The collation with the newest table of lowercase letters. */
  readonly caseCollation: string;
  /** What comes before a group's number in the replacement of a regular expression. */
  readonly groupPrefix: string;
}

const MYSQL: Flavor = {
  name: 'MySQL',
  firstVersion: '8.0.17',
  exactCollation: 'utf8mb4_0900_bin',
  caseCollation: 'utf8mb4_0900_ai_ci',
  groupPrefix: '$',
};

const MARIADB: Flavor = {
  name: 'MariaDB',
  firstVersion: '10.11',
  exactCollation: 'utf8mb4_nopad_bin',
  caseCollation: 'utf8mb4_uca1400_ai_ci',
  groupPrefix: '\\',
};

/** A bare column. Stored text is always converted, so this is a subquery's or a virtual table's. */
const DERIVED_COLUMN = /^`([^`]|``)+`\.`([^`]|``)+`$/;

/** The dialect for a server, given its `VERSION()`. Throws `UNSUPPORTED` for one that is too old. */
export function dialectForVersion(version: string): Dialect {
  const flavor = version.includes('MariaDB') ? MARIADB : MYSQL;
  const { name, firstVersion } = flavor;
  const [number = ''] = /^[\d.]+/.exec(version) ?? [];
  if (number.localeCompare(firstVersion, 'en', { numeric: true }) < 0) {
    const message = `mysqlProvider cannot run on ${name} ${number}. Upgrade to version ${firstVersion} or later.`;
    throw new ImkitError('UNSUPPORTED', message);
  }
  return createDialect(flavor);
}

function createDialect({ exactCollation, caseCollation, groupPrefix }: Flavor): Dialect {
  // A derived column has the collation already, and a join can index it only while it is bare.
  const exact = (text: string): string =>
    DERIVED_COLUMN.test(text) ? text : `(${text} COLLATE ${exactCollation})`;
  return {
    ...standardDialect,
    ...timeSql,
    ...aggregateSql,
    ...indexSql,
    types: TYPES,
    inlineText: textLiteral,
    integer: integerLiteral,
    float: floatLiteral,
    // MySQL stores neither NaN nor the infinities.
    isFinite: () => undefined,
    normalizeZero: (value) => `(${value} + 0e0)`,
    operate,
    shareOperands,
    widenFloat,
    widenFloats: (list) => list,
    vectorText,
    convert,

    binaryCollation: exact,
    lower: (text) => exact(`lower(${text} COLLATE ${caseCollation})`),
    like: (text, pattern) => `${text} LIKE ${pattern} ESCAPE ${textLiteral('\\')}`,
    matches: (text, pattern) => `${exact(text)} REGEXP ${withStrictEnd(pattern)}`,
    capture: (text, pattern, group) =>
      `regexp_replace(${exact(text)}, ${pattern}, ${textLiteral(groupPrefix + group)})`,
    concat: (texts) => `concat(${texts.join(', ')})`,

    quoteName,
    readStored,
    selectValues: (columns) => selectValues(columns, exactCollation),
    nullSafeEquals: (left, right) => `${left} <=> ${right}`,
    nullsLast: (name, value, desc) => (desc ? `${name} DESC` : `(${value}) IS NULL, ${name}`),
    noLimit: NO_LIMIT,
  };
}

/** Stops a pattern's closing `$` from matching before a line break at the end of the text. */
function withStrictEnd(pattern: string): string {
  return `concat(${pattern}, if(right(${pattern}, 1) = '$', ${textLiteral('\\z')}, ''))`;
}
