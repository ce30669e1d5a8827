// Each check of the package's own guarantees passes, and fails on a subject that is broken in one small way.
import { describe, expect, test } from 'vitest';
import { GUARANTEES } from '../../properties/index.js';
import { runCheck } from '../../properties/support/run.js';
import { ownSubject } from '../../properties/support/subject.js';
import { fastEngine } from '../../src/engine/fast/engine.js';
import { altered } from '../support/altered.js';
import { seeded } from '../support/random.js';

const sound = ownSubject(fastEngine());
const own = sound.own!;
const { seed, numRuns: runs } = seeded(6);

const stretched = (values: Float64Array) => values.map((x) => x * (1 + 1e-6));
const stretchedBlocks = (blocks) => blocks.map((block) => ({ ...block, values: stretched(block.values) }));
const withField = (name: string, change) => (table) => ({
  ...table,
  fields: { ...table.fields, [name]: change(table.fields[name]) },
});

const broken = {
  ...sound,
  engine: altered(sound.engine, { analyze: stretchedBlocks }),
  characterTable: async (n) => {
    const table = await sound.characterTable(n);
    return { ...table, values: table.values.map((row) => row.map((value) => BigInt.asIntN(32, value))) };
  },
  own: altered(own, {
    fastEngine: (engine, tuning) =>
      altered(engine, {
        analyze: (blocks, _, options) =>
          tuning.route || options?.eigenvalues ? stretchedBlocks(blocks) : blocks,
        project: stretched,
        synthesize: (values, blocks) => (blocks[0].firstVector ? stretched(values) : values),
        spectrum: (spaces) =>
          spaces.slice(0, 2).map((space) => ({ ...space, eigenvalue: space.eigenvalue + 1e-8 })),
        eigenvectors: ({ spaces, vectors }) => ({
          spaces,
          vectors: tuning.rowsPerColumn ? vectors : vectors.map((vector) => vector.map((x) => -x)),
        }),
      }),
    plan: (plan, { threads }, { runner }) =>
      altered(plan, {
        summarize: ({ shapes, top }) => ({ shapes, top: top.map((entry) => ({ ...entry, k: 2 })) }),
        synthesize: (values) => (threads === 1 ? values : stretched(runner ? stretched(values) : values)),
      }),
    analyze: (analysis) => ({ ...analysis, energy: { ...analysis.energy, total: analysis.energy.held } }),
    summaries: (tables) => ({ ...tables, stated: tables.majorities }),
    kostkaNumber: (count) => count + 1n,
    exactSpectra: (all) =>
      all.map((listed) => ({
        ...listed,
        eigenvalues: listed.eigenvalues.map((entry) => ({
          ...entry,
          latex: entry.latex && `${entry.latex} + 1`,
        })),
      })),
    energiesByEigenvalue: (merged) => merged.slice(1),
    energiesByRoute: (routes) => routes.map(([name, energies]) => [name, energies.map((x) => x.add(1))]),
    character: (value) => BigInt(Number(value)) + (value === 1n ? 1n : 0n),
    exactSpectrum: ({ polynomial, eigenvalues }) => ({
      polynomial: polynomial.with(-1, polynomial.at(-1).add(1)),
      eigenvalues: eigenvalues.toReversed().map((space) => ({ ...space, value: space.value.times(-1) })),
    }),
    decide: (result) => ({
      ...result,
      verdict: 'holds',
      shapes: result.shapes.map((entry) => ({ ...entry, lower: entry.upper, upper: entry.lower })),
    }),
  }),
};
const answering = (value) =>
  function* () {
    yield;
    return value;
  };
const { decide } = broken.own;
const confused = ({ cases, test }) => ({
  cases,
  test: (shapes, lab) => test(shapes, Object.create(lab, { largest: { value: lab.least } })),
});
Object.assign(broken.own, {
  decide: (conjecture, options) => decide(conjecture.test ? confused(conjecture) : conjecture, options),
  sweep: (conjecture, options) => own.sweep(confused(conjecture), options),
  checkCertificate: answering({}),
  showsAtLeast: answering(true),
  irreducibleFactors: (whole) => answering([whole])(),
});
broken.own.tables = altered(own.tables, {
  tableauxTable: withField('tableaux', (tableaux) => tableaux.toReversed()),
  atomsTable: (table) => ({ ...table, grid: () => table.grid().map((row) => row.with(2, row[3])) }),
  gramTable: withField('values', (rows) => rows.map((row) => row.map((entry) => entry.replace('-', '')))),
});

const withOwn = (changes) => ({ ...sound, own: altered(own, changes) });
const withArithmetic = (changes) => ({
  ...sound,
  own: { ...own, arithmetic: altered(own.arithmetic, changes) },
});
const after = (change) =>
  function* (steps) {
    return change(yield* steps);
  };
const negated = ({ spaces, vectors }) => ({
  spaces,
  vectors: vectors.map((vector) => vector.map((x) => -x)),
});
const kept = new Map();
const remembered = (result, key) => kept.get(key) ?? kept.set(key, result).get(key);
const [engineOf, lenient] = [own.fastEngine({}), own.referenceEngine()];

const SABOTEURS = [
  broken,
  withOwn({
    signedEngine: (engine, tuning) =>
      altered(engine, {
        eigenvectors: (basis) => (tuning.rowsPerColumn ? basis : negated(basis)),
        project: stretched,
      }),
    fastEngine: (engine, { route }) =>
      altered(engine, route === 'fourier' ? { analyze: stretchedBlocks } : {}),
    signedCharacter: (value) => -value,
    signedEnergiesByRoute: (routes) => routes.map((energies) => energies.map((energy) => energy.add(1))),
    signedGramEntry: (entry) => entry.abs(),
    gramEntry: (entry) => entry.abs(),
    isotypicProjection: (values) => values.map((value) => value.round(3)),
    seminormalMatrix: (rows) => rows.map((row, i) => row.map((_, j) => rows[j][i])),
    exactSpectra: (all) => all.map((listed) => ({ ...listed, eigenvalues: listed.eigenvalues.toReversed() })),
    characteristicPieces: after((pieces) => pieces.map((piece) => piece.map((x) => BigInt.asIntN(25, x)))),
    boundsInBatch: (all) =>
      all.map((least) => Object.assign(least, { bounds: { ...least.bounds, lower: least.bounds.upper } })),
    showsLeastIs: answering(true),
    withSoundDigits: (_, listed) => listed,
    polytabloid: (vector, tableau) => remembered(vector, tableau),
    plan: (plan) =>
      altered(plan, { synthesize: (values, blocks) => (Array.isArray(blocks) ? values : stretched(values)) }),
  }),
  withOwn({
    fastEngine: (engine) =>
      altered(engine, {
        spectrum: (spaces, shape) => remembered(spaces, String(shape)),
        synthesize: (values, blocks) => (blocks.length === 2 ? values : stretched(values)),
        eigenvectors: ({ spaces, vectors }) => ({ spaces, vectors: vectors.map(stretched) }),
        analyze: (blocks) =>
          blocks.map((block) => ({
            ...block,
            values: block.values.map((x) => (Math.abs(x) < 1e-30 ? 0 : x)),
          })),
      }),
    plan: (plan) => {
      let calls = 0;
      return altered(plan, {
        summarize: (summary) => (calls++, summary),
        analyze: (blocks) => blocks.slice(calls),
      });
    },
    exactEnergies: (energies, signal) => remembered(energies, signal),
  }),
  {
    ...sound,
    own: {
      ...own,
      referenceEngine: () => ({ ...lenient, spectrum: (shape) => engineOf.spectrum(shape) }),
      character: () => 0n,
      plan: (options, tuning) => {
        const plan = own.plan(options, tuning);
        return Object.create(plan, { summarize: { value: (signal) => plan.summarize(signal) } });
      },
    },
  },
  withArithmetic({
    inWorkspace: (_, work) =>
      own.arithmetic.inWorkspace((space) =>
        work(
          Object.create(space, {
            kernels: { value: { ...space.kernels, dot: (...args) => space.kernels.dot(...args) + 1 } },
          }),
        ),
      ),
    primesFor: (primes) => primes.slice(0, Math.max(1, primes.length - 1)),
    toDecimal: (text) => text.replace('-', ''),
    rank: (rank) => Math.min(rank, 2),
    product: (coefficients) => coefficients.map((x) => BigInt.asIntN(64, x)),
    polynomialGcd: answering([1n]),
    realRoots: after((roots) => roots.toReversed()),
  }),
  {
    ...sound,
    own: {
      ...own,
      arithmetic: {
        ...own.arithmetic,
        Precision: class extends own.arithmetic.Precision {
          multiply = (a, b) => ({ ...super.multiply(a, b), radius: 0n });
        },
      },
    },
  },
];

describe.each(GUARANTEES)('$id', ({ checks }) => {
  test.each(checks)('passes, and can fail: $name', async (check) => {
    const settings = { maxN: 6, seed, runs };
    const result = await runCheck(check, sound, settings);
    expect(result.status, JSON.stringify({ seed, ...result.failure })).toBe('passed');
    let status;
    for (const subject of SABOTEURS) {
      kept.clear();
      // A crash on an altered value is not the check's doing.
      ({ status } = await runCheck(check, subject, settings).catch(() => ({ status: 'crashed' })));
      if (status === 'failed') break;
    }
    expect(status).toBe('failed');
  });
});
