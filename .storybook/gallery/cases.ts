/** One kind of awkward data, which the gallery gives to every visual. */
export interface StressCase {
  /** The members of the first group. */
  readonly names: readonly string[];
  /** The members of the group that makes series. */
  readonly kinds: readonly string[];
  /** The labels of the two groups and of the measure. */
  readonly labels: readonly [name: string, kind: string, amount: string];
  /** Turns a weight between 0 and 1 into the amount of a row. */
  readonly amount: (weight: number, name: number, kind: number) => number;
  readonly months?: number;
  readonly format?: Intl.NumberFormatOptions;
  readonly locale?: string;
  readonly dir?: 'rtl';
}

const plain = {
  names: ['Paris', 'Tokyo', 'Berlin', 'Recife', 'Lagos', 'Oslo'],
  kinds: ['Online', 'Store', 'Partner'],
  labels: ['City', 'Channel', 'Sales'],
  amount: (weight) => Math.round(weight * 900),
} satisfies StressCase;

const numbered = (word: string, length: number): string[] =>
  Array.from({ length }, (_, i) => `${word} ${i + 1}`);

export const cases = {
  longLabels: {
    ...plain,
    names: [
      'Regional distribution and fulfilment centre, North',
      'Regional distribution and fulfilment centre, South',
      'Regional distribution and returns centre, North',
      'Kraftfahrzeughaftpflichtversicherungsgesellschaft',
      'https://example.com/catalogue/garden/furniture?page=2',
      'Oslo',
    ],
    kinds: [
      'Enterprise subscription, billed annually',
      'Enterprise subscription, billed monthly',
      'Trial',
    ],
    labels: ['Place of final dispatch', 'Kind of agreement', 'Net recurring revenue after refunds'],
  },
  cjkAndEmoji: {
    ...plain,
    names: [
      '東京都千代田区丸の内第一営業部',
      '東京都千代田区丸の内第二営業部',
      '内蒙古自治区呼和浩特市',
      '서울특별시 강남구',
      '👨‍👩‍👧‍👦 Family packs 🎉🎉🎉',
      '🇧🇷🇯🇵🇫🇷',
    ],
    kinds: ['オンライン販売', '门店 🏬', '🤝'],
    labels: ['営業所', '販売経路', '売上高 💴'],
  },
  rightToLeft: {
    ...plain,
    names: [
      'مركز التوزيع الإقليمي في المنطقة الشمالية',
      'مركز التوزيع الإقليمي في المنطقة الجنوبية',
      'القاهرة (فرع 12)',
      'תל אביב-יפו',
      'دبي Outlet',
      'Oslo',
    ],
    kinds: ['عبر الإنترنت', 'المتجر', 'שותפים'],
    labels: ['المدينة', 'القناة', 'المبيعات'],
    amount: (weight, name) => Math.round(weight * (name === 4 ? -900 : 900)),
    locale: 'ar',
    dir: 'rtl',
  },
  negatives: {
    ...plain,
    labels: ['City', 'Channel', 'Profit'],
    amount: (weight, name, kind) =>
      Math.round(weight * (name % 3 === 1 || kind === 2 ? -900 : 900)),
  },
  oneRow: { ...plain, names: ['Paris'], kinds: ['Online'], months: 1 },
  manySeries: {
    ...plain,
    names: numbered('Branch', 30),
    kinds: numbered('Product', 14),
    labels: ['Branch', 'Product', 'Sales'],
    months: 4,
  },
  hugeNumbers: {
    ...plain,
    amount: (weight, name) => Math.round((weight * 9e13) / 8 ** name),
    format: { style: 'currency', currency: 'USD' },
  },
  tinyNumbers: { ...plain, labels: ['City', 'Channel', 'Dose'], amount: (weight) => weight * 3e-7 },
} satisfies Record<string, StressCase>;

/** A row for each name, kind and month, in which the first names have the greatest amounts. */
export function rowsOf({ names, kinds, amount, months = 6 }: StressCase): object[] {
  return names.flatMap((name, n) =>
    kinds.flatMap((kind, k) =>
      Array.from({ length: months }, (_, month) => {
        const wave = 0.7 + 0.3 * Math.sin(n * 2.1 + k * 1.3 + month * 0.9);
        const weight = wave / (1 + n * 0.3) / (1 + k * 0.4);
        const [lon, lat] = cornerOf(n).map((degrees) => degrees + 2);
        const date = `2024-0${month + 1}-15`;
        return {
          name,
          kind,
          date,
          amount: amount(weight, n, k),
          units: 3 + ((n * 7) % 11),
          lon,
          lat,
        };
      }),
    ),
  );
}

/** A made-up map, with a square for each name. */
export function shapeOf({ names }: StressCase): GeoJSON.FeatureCollection {
  const features = names.map((name, n): GeoJSON.Feature => {
    const [x, y] = cornerOf(n);
    const ring = [
      [x, y],
      [x + 4, y],
      [x + 4, y + 4],
      [x, y + 4],
      [x, y],
    ];
    return {
      type: 'Feature',
      properties: { name },
      geometry: { type: 'Polygon', coordinates: [ring] },
    };
  });
  return { type: 'FeatureCollection', features };
}

/** Fills a square of places from one corner, so that any number of them is compact. */
function cornerOf(index: number): [number, number] {
  const side = Math.floor(Math.sqrt(index));
  const along = index - side * side;
  return along <= side ? [side * 4, along * 4] : [(along - side - 1) * 4, side * 4];
}
