import {
  dictionary,
  int16,
  tableFromArrays,
  timestamp,
  TimeUnit,
  uint8,
  utf8,
  type Table,
} from '@uwdata/flechette';
import { parquetRead } from 'hyparquet';
import { compressors } from 'hyparquet-compressors';

const types = {
  date: timestamp(TimeUnit.MILLISECOND),
  delay: int16(),
  distance: int16(),
  origin: dictionary(utf8(), uint8()),
  destination: dictionary(utf8(), uint8()),
};

/** The Parquet file as one Arrow batch, in the narrowest types that hold it. */
export async function arrowOf(parquet: Uint8Array): Promise<Table> {
  const chunks: Record<string, { rowStart: number; values: unknown[] }[]> = {};
  await parquetRead({
    file: new Uint8Array(parquet).buffer,
    compressors,
    parsers: { timestampFromMicroseconds: (ticks: bigint) => Number(ticks) / 1000 },
    onChunk({ columnName, columnData, rowStart }) {
      const values = Array.from(columnData as ArrayLike<unknown>, (value) =>
        typeof value === 'bigint' ? Number(value) : value,
      );
      (chunks[columnName] ??= []).push({ rowStart, values });
    },
  });
  const columns = Object.keys(types).map((name) => {
    const parts = chunks[name]!.sort((a, b) => a.rowStart - b.rowStart).map(({ values }) => values);
    return [name, ([] as unknown[]).concat(...parts)] as const;
  });
  return tableFromArrays(Object.fromEntries(columns), { types });
}
