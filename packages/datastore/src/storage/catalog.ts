import { ImkitError, MAIN, quote } from '@imkit/engine';
import { quoteName, errorSummary } from '@imkit/sql';
import type { BranchInfo } from '../datastore';
import type { StoredStore } from './layout';
import type { Session } from './session';
import { branchPath, DATABASE } from './store-table';

/** The version of the file format that this release writes, and the newest that it reads. */
const FORMAT_VERSION = 1;

/** A branch, with the number of the schema that holds its tables. */
export interface StoredBranch {
  readonly id: number;
  readonly info: BranchInfo;
}

/** The metadata stored in a datastore file: its stores and its branches. */
export interface Catalog {
  readonly stores: readonly StoredStore[];
  readonly branches: readonly StoredBranch[];
}

const SCHEMA = `${DATABASE}.imkit`;

/** A table that every datastore has. */
export const FORMAT_TABLE = `${SCHEMA}.format`;

/** Initializes an empty database as a datastore with no stores. */
export async function createCatalog(session: Session): Promise<void> {
  await session.run(`CREATE SCHEMA ${SCHEMA}`);
  await session.run(`CREATE SCHEMA ${quoteName(...branchPath(0))}`);
  await session.run(`CREATE TABLE ${SCHEMA}.format AS SELECT ${FORMAT_VERSION} AS version`);
  await session.run(`CREATE TABLE ${SCHEMA}.catalog AS SELECT '[]' AS stores, '[]' AS branches`);
  const createdAt = new Date().toISOString();
  const info = { name: MAIN, parent: null, owners: [], readers: [], createdAt };
  await writeCatalog(session, 'branches', [{ id: 0, info }]);
}

/**
 * Reads the catalog. Throws `INVALID_FILE` unless the database is a datastore in a known format.
 */
export async function readCatalog(session: Session, path = 'memory'): Promise<Catalog> {
  const throwNotDatastore = (cause?: unknown): never => {
    const message = `The file ${quote(path)} is not an imkit datastore, and was left as it is. Choose another path.`;
    throw new ImkitError('INVALID_FILE', message, { cause });
  };
  const throwUnreadable = (cause: Error): never => {
    const reason = errorSummary(cause.cause);
    if (/(Catalog|Binder) Error/.test(reason)) throwNotDatastore(cause);
    const message = `The file ${quote(path)} is damaged or cannot be read, and was left as it is: ${reason}`;
    throw new ImkitError('INVALID_FILE', message, { cause });
  };
  const [[version] = []] = await session
    .rows(`SELECT version FROM ${SCHEMA}.format`)
    .catch(throwUnreadable);
  if (typeof version === 'number' && version > FORMAT_VERSION) {
    const message = `The datastore ${quote(path)} has format ${version}, and this release reads up to format ${FORMAT_VERSION}. It was left as it is. Upgrade imkit.`;
    throw new ImkitError('INVALID_FILE', message);
  }
  if (version !== FORMAT_VERSION) throwNotDatastore();
  const [row] = await session
    .rows(`SELECT stores, branches FROM ${SCHEMA}.catalog`)
    .catch(throwUnreadable);
  const [stores, branches] = (row ?? throwNotDatastore()).map((json): unknown =>
    JSON.parse(String(json)),
  );
  return { stores, branches } as Catalog;
}

/** Copies the format version and the catalog into another database. */
export async function copyCatalog(session: Session, database: string): Promise<void> {
  await session.run(`CREATE SCHEMA ${database}.imkit`);
  for (const table of ['format', 'catalog'])
    await session.run(`CREATE TABLE ${database}.imkit.${table} AS FROM ${SCHEMA}.${table}`);
}

export async function writeCatalog<Part extends keyof Catalog>(
  session: Session,
  part: Part,
  value: Catalog[Part],
): Promise<void> {
  await session.run(
    (bind) => `UPDATE ${SCHEMA}.catalog SET ${part} = ${bind(JSON.stringify(value))}`,
  );
}
