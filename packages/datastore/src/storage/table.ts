import { quoteName } from '@imkit/sql';
import { findField, namesOf, type FieldSchema, type StoreSchema } from '../schema/schema';
import { ADDED_BY, type Layout, type StoredStore } from './layout';
import type { Bind, Session } from './session';
import { combined, sqlType } from './sql-value';

/** The name under which the file, or the memory in its place, is attached. */
export const DATABASE = 'datastore';

/** The path of the schema that holds a branch's tables. */
export function branchPath(branch: number): string[] {
  return [DATABASE, `branch_${branch}`];
}

/** One store's table on one branch. */
export class Table {
  readonly store: StoreSchema;
  readonly layout: Layout;
  readonly path: readonly string[];
  /** Its quoted name. */
  readonly sql: string;

  constructor({ store, layout }: StoredStore, branch: number) {
    this.store = store;
    this.layout = layout;
    this.path = [...branchPath(branch), layout.table];
    this.sql = quoteName(...this.path);
  }

  field(name: string): FieldSchema {
    return findField(this.store, name);
  }

  /** The quoted column of a field. */
  column(field: string): string {
    return quoteName(this.layout.columns[this.field(field).name]!);
  }

  /** The columns of some fields or of all, for a SELECT. */
  columns(fields: readonly string[] = namesOf(this.store.fields), alias?: string): string {
    return fields.map((field) => (alias ? `${alias}.` : '') + this.column(field)).join(', ');
  }

  /** SQL that holds where two tables with these columns agree on some fields. Null equals null. */
  agree(fields: readonly string[], left: string, right: string): string {
    const pairs = fields.map((field) => {
      const equals = this.field(field).nullable ? 'IS NOT DISTINCT FROM' : '=';
      return `${left}.${this.column(field)} ${equals} ${right}.${this.column(field)}`;
    });
    return pairs.join(' AND ');
  }

  /** What an index's column holds, given the SQL of each field's value. */
  indexed(fields: readonly string[], sqlOf: (field: FieldSchema) => string): string {
    const parts = fields.map((field) => this.field(field));
    return parts.length > 1 ? combined(parts, sqlOf) : sqlOf(parts[0]!);
  }

  /** The indexes that have a column of their own. */
  get composites(): Layout['indexes'] {
    return this.layout.indexes.filter(({ fields }) => fields.length > 1);
  }

  /** How many committed rows it takes space for, with those that have since been removed. */
  async storedRows(session: Session): Promise<number> {
    const [row] = await session.rows(
      (bind) => `
        SELECT estimated_size FROM duckdb_tables()
        WHERE [database_name, schema_name, table_name] = [${this.path.map(bind).join(', ')}]`,
    );
    return Number(row![0]);
  }

  /** Inserts the rows of a relation that has the fields' columns, and that of `addedBy`. */
  insert(session: Session, from: (bind: Bind) => string, addedBy = ADDED_BY): Promise<number> {
    const hidden = this.composites.map(({ fields, column }) => {
      const value = this.indexed(fields, ({ name }) => this.column(name));
      return `${value} AS ${quoteName(column)}`;
    });
    const values = [this.columns(), `${addedBy} AS ${ADDED_BY}`, ...hidden].join(', ');
    return session.run(
      (bind) => `INSERT INTO ${this.sql} BY NAME SELECT ${values} FROM ${from(bind)}`,
    );
  }

  /** Creates the table. It is indexed after `fill`, which is quicker than row by row. */
  async create(session: Session, fill?: () => Promise<unknown>): Promise<void> {
    const definitions = [
      ...this.store.fields.map(
        (field) =>
          `${this.column(field.name)} ${sqlType(field)}${field.nullable ? '' : ' NOT NULL'}`,
      ),
      `${ADDED_BY} BIGINT`,
      ...this.composites.map(({ column }) => `${quoteName(column)} VARCHAR`),
    ];
    await session.run(`CREATE TABLE ${this.sql} (${definitions.join(', ')})`);
    await fill?.();
    await this.index(session);
  }

  /**
   * Builds its indexes, but for those whose full names are given. None is UNIQUE, since DuckDB
   * checks that row by row, and so could not renumber keys.
   */
  async index(session: Session, present: readonly string[] = []): Promise<void> {
    for (const [position, { column }] of this.layout.indexes.entries()) {
      const name = `${this.layout.table}_${position}`;
      if (present.includes(quoteName(...this.path.with(-1, name)))) continue;
      await session.run(`CREATE INDEX ${quoteName(name)} ON ${this.sql} (${quoteName(column)})`);
    }
  }
}
