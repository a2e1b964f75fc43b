import { STORE_TYPES } from '@imkit/datastore';
import * as v from 'valibot';
import type * as Api from './service';

const described = <Schema extends v.GenericSchema>(
  description: string,
  schema: Schema,
): v.GenericSchema<v.InferInput<Schema>, v.InferOutput<Schema>> =>
  v.pipe(schema, v.description(description));

const wholeNumber = (min: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.integer(), v.minValue(min), v.maxValue(Number.MAX_SAFE_INTEGER));

const object = v.record(v.string(), v.unknown());
const names = v.array(v.string());

const Row = described(
  'Values by field. Times are ISO text, and integers past 2^53 digits.',
  object,
);
const Condition = described(
  'Maps fields to values or to $eq, $gt, $gte, $lt, $lte, $in and $like, and nests with $and, $or and $not. All entries must hold, so {} meets every row. The server may add operators.',
  object,
);
const Procedures = described(
  'Maps fields to new values, beside $set, $copy and $currentDate. The server may add procedures.',
  object,
);
const Principals = described(
  'User names and roles. "*" is everyone.',
  v.pipe(v.array(v.pipe(v.string(), v.minLength(1), v.maxLength(256))), v.maxLength(100)),
);

const RowQuery: v.GenericSchema<Api.RowQuery> = v.strictObject({
  where: v.optional(Condition),
  select: v.optional(v.pipe(names, v.minLength(1))),
  orderBy: v.optional(
    v.array(v.strictObject({ field: v.string(), desc: v.optional(v.boolean()) })),
  ),
  limit: v.optional(wholeNumber(1)),
  offset: v.optional(wholeNumber(0)),
});

const store = v.string();
const Operation: v.GenericSchema<Api.EditOperation> = v.variant('kind', [
  v.strictObject({ kind: v.literal('insert'), store, rows: v.array(Row) }),
  v.strictObject({ kind: v.literal('update'), store, where: Condition, set: Procedures }),
  v.strictObject({ kind: v.literal('delete'), store, where: Condition }),
]);
const Edit = v.strictObject({ operations: v.pipe(v.array(Operation), v.minLength(1)) });

const lists = {
  owners: v.optional(v.intersect([Principals, v.pipe(names, v.minLength(1))])),
  readers: v.optional(Principals),
};
const BranchChange: v.GenericSchema<Api.BranchChange> = v.strictObject(lists);
const BRANCH_NAME = 'a name of 1 to 100 characters with no /, \\, % or leading dot';
const NewBranch: v.GenericSchema<Api.NewBranch> = v.strictObject({
  name: described(
    `It must fit in a path, so give ${BRANCH_NAME}.`,
    v.pipe(v.string(), v.regex(/^[^./\\%][^/\\%]{0,99}$/, BRANCH_NAME)),
  ),
  parent: v.optional(v.string()),
  ...lists,
});

const flag = v.boolean();
const Store: v.GenericSchema<Api.StoreView> = v.strictObject({
  name: v.string(),
  fields: v.array(
    v.strictObject({
      name: v.string(),
      type: v.picklist(STORE_TYPES),
      nullable: flag,
      vector: flag,
      scale: v.optional(wholeNumber(0)),
      default: v.optional(
        v.union([
          v.string(),
          v.number(),
          flag,
          v.null(),
          v.array(v.union([v.number(), v.string()])),
        ]),
      ),
      canUpdate: flag,
    }),
  ),
  key: names,
  canEdit: flag,
  canInsert: flag,
  canUpdate: flag,
  canDelete: flag,
});
const Reference: v.GenericSchema<Api.ReferenceView> = v.strictObject({
  name: v.string(),
  from: store,
  to: store,
  on: v.record(v.string(), v.string()),
});
const Branch: v.GenericSchema<Api.BranchView> = v.strictObject({
  name: v.string(),
  parent: v.nullable(v.string()),
  owners: names,
  readers: names,
  createdAt: v.string(),
  canEdit: flag,
});
const RowPage: v.GenericSchema<Api.RowPage> = v.strictObject({
  rows: v.array(Row),
  total: wholeNumber(0),
  nextOffset: v.nullable(wholeNumber(0)),
});
const EditResult: v.GenericSchema<Api.EditResult> = v.strictObject({
  counts: v.array(wholeNumber(0)),
});

const Failure = v.strictObject({
  version: v.number(),
  error: v.strictObject({ code: v.string(), message: v.string() }),
});

/** The schemas of requests and responses, by their names in the OpenAPI document. */
export const SCHEMAS = {
  Row,
  Condition,
  Procedures,
  Principals,
  RowQuery,
  RowPage,
  Operation,
  Edit,
  EditResult,
  Store,
  Reference,
  Branch,
  NewBranch,
  BranchChange,
  Failure,
};
