import { ImkitError, quote } from '../../language/error';
import { bucketBounds } from '../../language/group/bucket';
import type { Source } from '../../model/source';
import type { BucketExpression, Condition, Expression, Test } from '../../scan/expression';
import type { Scan } from '../../scan/scan';
import { columnsOf, keyOf, mapColumns, mapTests, testsOf } from '../../scan/walk';
import type { ChooseSnapshots } from './snapshots';

/** An output of a subquery that holds the buckets of a field, under the name of that field. */
export interface BucketOutput {
  readonly name: string;
  readonly output: Expression;
}

/**
 * Makes filters on bucket outputs select the rows of their field, not the starts of its buckets.
 * The filters stay in the outer query, where measures shift and lift them. Only when a scan is built
 * do those that cut through a bucket move into the subquery.
 */
export function bucketFiltersOf(
  outputs: readonly BucketOutput[],
  { groups }: Scan,
  inner: Source,
  chooseSnapshots: ChooseSnapshots,
): Source['bucketFilters'] {
  if (outputs.length === 0) return undefined;
  const outputOf = ({ of }: Test): BucketOutput | undefined =>
    outputs.find(({ output }) => keyOf(output) === keyOf(of));
  const bucketOf = (test: Test): BucketExpression | undefined => {
    const group = outputOf(test) && groups[Number(columnsOf(test.of)[0]!.name)];
    return group?.kind === 'bucket' ? group : undefined;
  };
  const cuts = (test: Test): boolean => {
    const bucket = bucketOf(test);
    return bucket !== undefined && !keepsBucketsWhole(test, bucket);
  };
  const cutsBucket = (condition: Condition): boolean => testsOf(condition).some(cuts);

  const onRows = (condition: Condition): Condition =>
    mapTests(condition, (test) => {
      const bucket = bucketOf(test);
      if (bucket) return { ...test, of: inputOf(bucket) };
      const of = mapColumns(test.of, ({ name, join }) => {
        const group = join === undefined ? groups[Number(name)] : undefined;
        return group ?? refuseMixed(outputOf(testsOf(condition).find(cuts)!)!.name);
      });
      return { ...test, of };
    });

  return {
    cutsBucket,
    *reslice({ table, where }) {
      const added = where.filter(cutsBucket).map(onRows);
      if (added.length === 0 || typeof table === 'string' || table.kind !== 'scan') return table;
      const { scan } = table;
      const changes = inner.bucketFilters
        ? { table: yield* inner.bucketFilters.reslice({ table: scan.table, where: added }) }
        : { where: yield* chooseSnapshots(scan.where, added) };
      return { ...table, scan: { ...scan, ...changes } };
    },
    pushDown({ table, where }) {
      const cutting = where.filter(cutsBucket);
      if (cutting.length === 0 || typeof table === 'string' || table.kind !== 'scan')
        return { table, where };
      const moved = {
        table: table.scan.table,
        where: [...table.scan.where, ...cutting.map(onRows)],
      };
      const scan = { ...table.scan, ...(inner.bucketFilters?.pushDown(moved) ?? moved) };
      return { table: { ...table, scan }, where: where.filter((each) => !cutting.includes(each)) };
    },
  };
}

/** Whether a test gives all the values of a bucket the verdict that it gives the bucket's start. */
function keepsBucketsWhole(test: Test, { bucket, type }: BucketExpression): boolean {
  if (type === 'date' && bucket.kind === 'time' && bucket.granularity === 'DAY') return true;
  if (test.kind !== 'compare')
    return test.kind === 'in' && test.values.every((value) => value === null);
  const edge = Number(test.value);
  return ['>=', '<'].includes(test.comparison) && bucketBounds(edge, bucket)[0] === edge;
}

/** The value that is bucketed, in the type of its buckets: steps of an integer are numbers. */
function inputOf({ of, type }: BucketExpression): Expression {
  if (of.type === type) return of;
  return {
    kind: 'arithmetic',
    type,
    operator: '+',
    left: of,
    right: { kind: 'constant', type, value: 0 },
  };
}

function refuseMixed(field: string): never {
  const message = `One filter cannot both cut through a subquery's buckets of ${quote(field)} and test its measures or joins. Split the filter, or select whole buckets with ge() and lt().`;
  throw new ImkitError('INVALID_FILTER', message);
}
