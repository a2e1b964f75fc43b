import { quoteName } from '@imkit/sql';
import { findField, namesOf, type FieldSchema, type StoreSchema } from '../schema/schema';
import { ADDED_BY, type TableLayout, type StoredStore } from './layout';
import type { Bind, Session } from './session';
import { compositeKey, sqlType } from './sql-value';

/** The name under which the file or the in-memory database is attached. */
export const DATABASE = 'datastore';

/** The path of the schema that holds a branch's tables. */
export function branchPath(branch: number, database = DATABASE): string[] {
  return [database, `branch_${branch}`];
}

/** One store's table on one branch. */
export class StoreTable {
  readonly store: StoreSchema;
  readonly layout: TableLayout;
  readonly path: readonly string[];
  /** The table's quoted, fully qualified name. */
  readonly sql: string;

  constructor(
    { store, layout }: StoredStore,
    readonly branch: number,
    database = DATABASE,
  ) {
    this.store = store;
    this.layout = layout;
    this.path = [...branchPath(branch, database), layout.table];
    this.sql = quoteName(...this.path);
  }

  field(name: string): FieldSchema {
    return findField(this.store, name);
  }

  /** The quoted column of a field. */
  column(field: string): string {
    return quoteName(this.layout.columns[this.field(field).name]!);
  }

  /** A SELECT list of the columns of some fields, or of all fields. */
  columns(fields: readonly string[] = namesOf(this.store.fields), alias?: string): string {
    return fields.map((field) => (alias ? `${alias}.` : '') + this.column(field)).join(', ');
  }

  /**
   * A join condition that the aliases `left` and `right` are equal on some fields. Null equals
   * null.
   */
  equalOn(fields: readonly string[], left: string, right: string): string {
    const pairs = fields.map((field) => {
      const equals = this.field(field).nullable ? 'IS NOT DISTINCT FROM' : '=';
      return `${left}.${this.column(field)} ${equals} ${right}.${this.column(field)}`;
    });
    return pairs.join(' AND ');
  }

  /** SQL for the value of an index's column, given the SQL for each field's value. */
  indexValue(fields: readonly string[], sqlOf: (field: FieldSchema) => string): string {
    const parts = fields.map((field) => this.field(field));
    return parts.length > 1 ? compositeKey(parts, sqlOf) : sqlOf(parts[0]!);
  }

  /** The composite indexes, each of which has a hidden column. */
  get composites(): TableLayout['indexes'] {
    return this.layout.indexes.filter(({ fields }) => fields.length > 1);
  }

  /** The number of committed rows that occupy space, including deleted ones. */
  async storedRowCount(session: Session): Promise<number> {
    const [row] = await session.rows(
      (bind) => `
        SELECT estimated_size FROM duckdb_tables()
        WHERE [database_name, schema_name, table_name] = [${this.path.map(bind).join(', ')}]`,
    );
    return Number(row![0]);
  }

  /**
   * Inserts the rows of a relation that has the fields' columns. `addedBy` is SQL for the
   * transaction id, which by default is copied from the relation.
   */
  insert(session: Session, from: (bind: Bind) => string, addedBy = ADDED_BY): Promise<number> {
    const hidden = this.composites.map(({ fields, column }) => {
      const value = this.indexValue(fields, ({ name }) => this.column(name));
      return `${value} AS ${quoteName(column)}`;
    });
    const values = [this.columns(), `${addedBy} AS ${ADDED_BY}`, ...hidden].join(', ');
    return session.run(
      (bind) => `INSERT INTO ${this.sql} BY NAME SELECT ${values} FROM ${from(bind)}`,
    );
  }

  /**
   * Creates the table. Indexes are built after `fill`, which is faster than updating them per row.
   */
  async create(session: Session, fill?: () => Promise<unknown>): Promise<void> {
    await this.createWithoutIndexes(session);
    await fill?.();
    await this.createIndexes(session);
  }

  async createWithoutIndexes(session: Session): Promise<void> {
    const definitions = [
      ...this.store.fields.map(
        (field) =>
          `${this.column(field.name)} ${sqlType(field)}${field.nullable ? '' : ' NOT NULL'}`,
      ),
      `${ADDED_BY} BIGINT`,
      ...this.composites.map(({ column }) => `${quoteName(column)} VARCHAR`),
    ];
    await session.run(`CREATE TABLE ${this.sql} (${definitions.join(', ')})`);
  }

  /**
   * Creates the indexes, except those whose full names are in `present`. None is UNIQUE, since
   * DuckDB checks that row by row, which would stop an update from renumbering keys.
   */
  async createIndexes(session: Session, present: readonly string[] = []): Promise<void> {
    for (const [position, { column }] of this.layout.indexes.entries()) {
      const name = `${this.layout.table}_${position}`;
      if (present.includes(quoteName(...this.path.with(-1, name)))) continue;
      await session.run(`CREATE INDEX ${quoteName(name)} ON ${this.sql} (${quoteName(column)})`);
    }
  }
}
