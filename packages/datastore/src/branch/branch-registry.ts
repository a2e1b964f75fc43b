import { ImkitError, MAIN, quote } from '@imkit/engine';
import { quoteName } from '@imkit/sql';
import type { BranchInfo, BranchOptions, BranchPermissions } from '../datastore';
import { findStore } from '../schema/schema';
import { writeCatalog, type Catalog, type StoredBranch } from '../storage/catalog';
import type { StoredStore } from '../storage/layout';
import type { Session } from '../storage/session';
import { branchPath, StoreTable } from '../storage/store-table';
import { closedError } from '../write/write-queue';
import { checkBranchName, creatorOf, permissionsOf } from './branch-options';

/**
 * The branches of a datastore. Each is a numbered DuckDB schema with its own copy of each table.
 */
export class BranchRegistry {
  readonly #stores: readonly StoredStore[];
  #all: readonly StoredBranch[];
  /**
   * Ids are not reused while open, so a read of a deleted branch cannot see a newer branch's rows.
   */
  #lastId: number;
  #isClosed = false;

  constructor({ stores, branches }: Catalog) {
    this.#stores = stores;
    this.#all = branches;
    this.#lastId = branches.at(-1)!.id;
  }

  list(): BranchInfo[] {
    if (this.#isClosed) throw closedError();
    return structuredClone(this.#all.map(({ info }) => info));
  }

  /**
   * Throws `UNKNOWN_BRANCH` with no suggestion, as the caller may not be allowed to see other
   * names.
   */
  find(name: string): StoredBranch {
    if (this.#isClosed) throw closedError();
    const branch = this.#all.find(({ info }) => info.name === name);
    if (branch) return branch;
    throw new ImkitError('UNKNOWN_BRANCH', `Unknown branch ${quote(name)}.`);
  }

  table(branch: string, name: string): StoreTable {
    return this.#table(this.find(branch).id, name);
  }

  /** The table of another store, on the branch of `table`. */
  tableBeside(table: StoreTable, name: string): StoreTable {
    return this.#table(table.branch, name);
  }

  #table(id: number, name: string): StoreTable {
    const store = findStore({ stores: this.#stores.map((each) => each.store) }, name);
    return new StoreTable(
      this.#stores.find((each) => each.store === store)!,
      id,
    );
  }

  /** Runs a read. If it fails because its branch was deleted meanwhile, throws `UNKNOWN_BRANCH`. */
  async guardRead<Result>(branch: string, read: () => Promise<Result>): Promise<Result> {
    try {
      return await read();
    } catch (error) {
      if (error instanceof ImkitError && error.code === 'PROVIDER_FAILED') this.find(branch);
      throw error;
    }
  }

  async create(session: Session, name: string, options: BranchOptions): Promise<BranchInfo> {
    checkBranchName(name);
    const permissions = permissionsOf(options, 'createBranch', ['parent', 'createdBy', 'signal']);
    const { parent = MAIN } = options;
    const from = this.find(parent).id;
    if (this.#all.some(({ info }) => info.name === name)) {
      throw new ImkitError(
        'INVALID_BRANCH',
        `The branch ${quote(name)} exists. Choose another name.`,
      );
    }
    const id = ++this.#lastId;
    const createdAt = new Date().toISOString();
    const info = {
      name,
      parent,
      owners: [],
      readers: [],
      ...permissions,
      createdAt,
      ...creatorOf(options),
    };
    await this.#save(session, [...this.#all, { id, info }], async () => {
      await session.run(`CREATE SCHEMA ${quoteName(...branchPath(id))}`);
      for (const store of this.#stores) {
        const [source, copy] = [new StoreTable(store, from), new StoreTable(store, id)];
        await copy.create(session, () =>
          session.run(`INSERT INTO ${copy.sql} BY NAME FROM ${source.sql}`),
        );
      }
    });
    return structuredClone(info);
  }

  async update(
    session: Session,
    name: string,
    permissions: BranchPermissions,
  ): Promise<BranchInfo> {
    const branch = this.find(name);
    const info = { ...branch.info, ...permissionsOf(permissions, 'updateBranch') };
    await this.#save(
      session,
      this.#all.map((each) => (each === branch ? { ...branch, info } : each)),
    );
    return structuredClone(info);
  }

  async delete(session: Session, name: string): Promise<void> {
    const branch = this.find(name);
    if (name === MAIN)
      throw new ImkitError('INVALID_BRANCH', 'The branch "main" cannot be deleted.');
    const before = this.#all;
    // Unlist the branch before dropping its tables, so that failed reads report UNKNOWN_BRANCH.
    this.#all = before
      .filter((each) => each !== branch)
      .map(({ id, info }) => ({
        id,
        info: info.parent === name ? { ...info, parent: null } : info,
      }));
    try {
      await this.#save(session, this.#all, () =>
        session.run(`DROP SCHEMA ${quoteName(...branchPath(branch.id))} CASCADE`),
      );
    } catch (error) {
      this.#all = before;
      throw error;
    }
  }

  /** Makes every later lookup throw `CLOSED`. */
  close(): void {
    this.#isClosed = true;
  }

  async #save(
    session: Session,
    all: readonly StoredBranch[],
    change?: () => Promise<unknown>,
  ): Promise<void> {
    await session.atomically(async () => {
      await change?.();
      await writeCatalog(session, 'branches', all);
    });
    this.#all = all;
  }
}
