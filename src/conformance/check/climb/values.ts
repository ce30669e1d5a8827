// Lists of numbers that are hard on purpose: for signals, coefficients and Fourier matrices alike.
import type { Hello } from '../protocol.js';
import type { Random } from './random.js';

export interface ValueKind {
  readonly name: string;
  readonly catches: string;
  /** Long sums of like terms drift by more than the tolerance, also in a right program. */
  readonly drifts?: boolean;
  /** Whole numbers of one sign, whose sums grow until they overflow. Plain sums of them do not drift. */
  readonly isCounts?: boolean;
  /** Kinds of one stream draw the same random numbers. The default is the name. */
  readonly stream?: string;
  make(length: number, random: Random, precision: Hello['precision']): number[];
}

/** Sums over the group stay within single precision, or within the 1e100 that the package's own engines take. */
const EXTREME = { float64: 1e90, float32: 1e27 } as const;

function each(entry: (random: Random, precision: Hello['precision']) => number): ValueKind['make'] {
  return (length, random, precision) => Array.from({ length }, () => entry(random, precision));
}

const fraction = (random: Random): number => random.between(-1, 1);

export const FRACTIONAL: ValueKind = {
  name: 'fractional',
  catches: 'values rounded to integers or to single precision, or a fault that shows only at larger n',
  make: each(fraction),
};

/** Short to send, however long it is. */
export const SCATTERED: ValueKind = {
  name: 'scattered',
  catches: 'the position of an element held in 16 bits, or a table that ends too soon',
  make(length, random) {
    const values = new Array<number>(length).fill(0).with(-1, 1);
    for (let count = 0; count < 100; count++) values[random.integer(0, length - 1)] = fraction(random);
    return values;
  },
};

export const HARD_VALUES: readonly ValueKind[] = [
  { name: 'zero', catches: 'a division by the total or the norm', make: each(() => 0) },
  {
    name: 'huge',
    catches: 'an overflow, or values clipped',
    make: each((random, precision) => fraction(random) * EXTREME[precision]),
  },
  {
    name: 'tiny',
    catches: 'small values taken for zero, or a fixed number of decimal places',
    make: each((random, precision) => fraction(random) / EXTREME[precision]),
  },
  {
    name: '53-bit',
    catches: 'whole numbers held in 32 bits or in single precision',
    make: each((random) => random.pick([1, -1]) * (2 * random.integer(2 ** 51, 2 ** 52 - 1) + 1)),
  },
  {
    name: '63-bit',
    catches: 'whole numbers whose sums overflow 64 bits',
    make: each((random) => random.integer(2 ** 52, 2 ** 53 - 1) * 2 ** 10),
  },
  {
    name: 'counts',
    isCounts: true,
    catches: 'counts whose sums overflow 32 bits, or that are normalised',
    make: each((random) => random.integer(0, 1) * random.integer(2 ** 30, 2 ** 31 - 1)),
  },
  ...[7, 13, 15, 24].map((bits): ValueKind => ({
    name: `${bits}-bit`,
    drifts: bits < 13,
    isCounts: true,
    catches: 'counts whose sums overflow a type that holds each of them',
    make: each((random) => random.integer(2 ** bits - 2 ** (bits - 2), 2 ** bits - 1)),
  })),
  {
    name: 'thin',
    catches: 'a wrong route for a signal that is mostly zero',
    make: each((random) => (random.integer(1, 25) === 1 ? random.between(-9, 9) : 0)),
  },
  {
    name: 'shares',
    catches: 'a wrong shortcut for values that are positive and add up to 1',
    make(length, random) {
      const values = each(() => random.between(0, 1) ** 4)(length, random, 'float64');
      const total = values.reduce((sum, value) => sum + value);
      return values.map((value) => value / total);
    },
  },
  {
    name: 'level-counts',
    isCounts: true,
    catches: 'large counts that differ little, taken for equal',
    make: each((random) => 1e7 + random.integer(0, 5)),
    drifts: true,
  },
  {
    name: 'nearly-constant',
    catches: 'values that differ in their tenth digit, taken for equal',
    make: each((random) => 0.7 + 1e-9 * fraction(random)),
    drifts: true,
  },
  {
    name: 'indicator',
    isCounts: true,
    drifts: true,
    catches: 'zeros and ones taken for truth values, or for positions',
    make: (length, random) => each(() => random.integer(0, 1))(length, random, 'float64').with(-1, 1),
  },
  {
    name: 'mostly-whole',
    drifts: true,
    catches: 'a type of number chosen by the first values',
    make: (length, random) => each(() => random.integer(1, 9))(length, random, 'float64').with(-1, 0.625),
  },
  {
    name: 'graded',
    catches: 'values dropped because they are small beside the largest',
    make: (length, random) =>
      Array.from({ length }, (_, i) => random.between(1, 9) * (i === 1 ? 1 : 10 ** -random.integer(3, 11))),
  },
  {
    name: 'nearly-whole',
    catches: 'values snapped to integers',
    make: each((random) => random.integer(-2, 2) + 1e-9 * fraction(random)),
  },
  {
    name: 'negative',
    catches: 'values that are not positive passed over',
    make: each((random) => random.between(-3, 0)),
  },
  {
    name: 'sparse',
    catches: 'a wrong shortcut for few ballots',
    make(length, random) {
      const values = new Array<number>(length).fill(0);
      for (const at of [length - 1, random.integer(0, length - 1), random.integer(0, length - 1)]) {
        values[at] = random.between(-9, 9);
      }
      return values;
    },
  },
  {
    name: 'single',
    catches: 'a lone ballot whose weight is taken for 1',
    make: (length, random) => new Array<number>(length).fill(0).with(random.integer(0, length - 1), -2.5),
  },
  {
    name: 'balanced',
    catches: 'a total of zero taken for an empty signal',
    make(length, random) {
      const values = each(() => random.integer(-9, 9))(length, random, 'float64');
      return values.with(0, values[0] - values.reduce((sum, value) => sum + value));
    },
  },
  { name: 'constant', catches: 'a division by the spread', drifts: true, make: each(() => 3) },
];

function twin(name: string, change: (values: number[], middle: number) => number[]): ValueKind {
  return {
    name,
    stream: 'twin',
    catches: 'an answer remembered under a rounded, shortened or summed form of the input',
    make(length, random) {
      const values = Array.from({ length }, () => random.integer(100, 999) / 1000);
      // The middle values are −1 and −2, which have one hash in Python.
      return change(values.with(length >> 1, -1), length >> 1);
    },
  };
}

const nudged = (values: number[], by: number): number[] =>
  values.map((value, i) => value + by * (1 + ((i * i) % 7) / 7));

/** One input, then others that a careless key would take for it, or for the one before. */
export const TWINS: readonly ValueKind[] = [
  twin('twin', (values) => values),
  twin('twin-11th-digit', (values) => nudged(values, 2e-11)),
  twin('twin-9th-digit', (values) => nudged(values, 2e-9)),
  twin('twin-middle', (values, middle) => values.with(middle, -2)),
  twin('twin-exchanged', (values, middle) =>
    values.with(middle, values.at(middle - 1) ?? 0).with(middle - 1, -1),
  ),
  twin('twin-last', (values) => values.with(-1, 2)),
  twin('twin-scaled', (values) => values.map((value) => -2 * value)),
];
