/** A field of each type. */
export const EVERY_TYPE = {
  text: 'string',
  flag: 'boolean',
  small: 'int',
  big: 'long',
  ratio: 'double',
  price: { type: 'decimal', scale: 3 },
  day: 'date',
  clock: 'datetime',
  instant: 'timestamp',
  history: { type: 'double', vector: true },
  counts: { type: 'int', vector: true },
  ids: { type: 'long', vector: true },
} as const;

/** Values at the edges of those types, as rows spell them. */
export const EDGES = {
  text: "a\0\"b\\, 'größe' 😀",
  flag: true,
  small: -2147483648,
  big: '9223372036854775807',
  ratio: 0.1 + 0.2,
  price: '-999999999999999.999',
  day: '0001-01-01T00:00:00.000Z',
  clock: '1969-12-31T23:59:59.999999Z',
  instant: '9999-12-31T23:59:59.999Z',
  history: [1e-300, 2.5],
  counts: [7],
  ids: [1, '-9007199254740993'],
};
