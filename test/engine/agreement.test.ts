import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { factorial } from '../../src/combinatorics/integers.js';
import { partitions } from '../../src/combinatorics/partitions.js';
import { tabloids } from '../../src/combinatorics/tabloids.js';
import { denseValues } from '../../src/engine/dense-values.js';
import { energiesByEigenvalue } from '../../src/engine/energies.js';
import { fastEngine } from '../../src/engine/fast/engine.js';
import { referenceEngine } from '../../src/engine/reference/engine.js';
import { toNumber } from '../../src/exact/rationals.js';
import { ballotSignals, spreadByDefinition } from '../support/ballots.js';
import { distance, noise } from '../support/numbers.js';
import { seeded } from '../support/random.js';

const [fast, reference] = [fastEngine(), referenceEngine()];
const dense = (n: number) => ({ n, values: noise(Number(factorial(n)), n) });

describe.each([
  [1, 'path'],
  [2, 'path'],
  [3, 'path'],
  [4, 'cycle'],
  [5, 'path'],
  [5, 'complete'],
  [5, '1-3:2/3,2-3,3-4:5,2-5:1/7'],
  [6, 'path'],
  [6, 'star'],
  [6, 'cycle'],
])('both engines at n = %i on %s', (n, graph) => {
  test('give the same eigenvectors, sign and basis included', async () => {
    for (const shape of partitions(n)) {
      const [a, b] = [
        await fast.eigenvectors(shape, { graph }),
        await reference.eigenvectors(shape, { graph }),
      ];
      expect(a.spaces.map((s) => s.multiplicity)).toEqual(b.spaces.map((s) => s.multiplicity));
      expect(
        distance(
          a.spaces.map((s) => s.eigenvalue),
          b.spaces.map((s) => s.eigenvalue),
        ),
      ).toBeLessThan(1e-12);
      a.vectors.forEach((vector, k) => expect(distance(vector, b.vectors[k])).toBeLessThan(1e-11));
    }
  });

  test.each([
    ['reduced', undefined],
    ['full', undefined],
    ['reduced', 2],
  ] as const)('analyse and synthesise alike: %s frame, %s eigenvalues', async (frame, eigenvalues) => {
    const options = { graph, frame, eigenvalues };
    const [a, b] = [await fast.analyze(dense(n), options), await reference.analyze(dense(n), options)];
    expect(a.map((block) => block.shape)).toEqual(partitions(n));
    a.forEach((block, i) => expect(distance(block.values, b[i].values)).toBeLessThan(1e-11));
    expect(distance(await fast.synthesize(b, options), await reference.synthesize(a, options))).toBeLessThan(
      1e-11,
    );
    const spectra = [await fast.energies(dense(n), options), await reference.energies(dense(n), options)].map(
      (shapes) => energiesByEigenvalue(shapes).map((entry) => entry.energy),
    );
    expect(distance(spectra[0], spectra[1])).toBeLessThan(1e-10);
  });

  test('give the same atoms and projections', async () => {
    for (const shape of partitions(n)) {
      const spaces = await fast.spectrum(shape, { graph });
      const id = { lifting: tabloids(shape).at(-1)!, space: spaces.length, k: spaces.at(-1)!.multiplicity };
      expect(distance(await fast.atom(id, { graph }), await reference.atom(id, { graph }))).toBeLessThan(
        1e-12,
      );
      expect(
        distance(await fast.project(dense(n), id.lifting), await reference.project(dense(n), id.lifting)),
      ).toBeLessThan(1e-12);
    }
  });
});

test('partial ballots are spread evenly over the rankings that agree with them', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.integer({ min: 1, max: 5 }).chain((n) => ballotSignals(n)),
      fc.nat(),
      async (signal, pick) => {
        const values = spreadByDefinition(signal).map(toNumber);
        expect(distance(denseValues(signal), values)).toBeLessThan(1e-12);
        const all = partitions(signal.n).flatMap(tabloids);
        const lifting = all[pick % all.length];
        expect(
          distance(
            await fast.project(signal, lifting),
            await reference.project({ n: signal.n, values }, lifting),
          ),
        ).toBeLessThan(1e-11);
      },
    ),
    seeded(60),
  );
});

test('eigenvalues that shapes share are merged', async () => {
  const merged = energiesByEigenvalue(await fast.energies(dense(4), { graph: 'star' }));
  expect(merged.map((entry) => Math.round(entry.eigenvalue))).toEqual([0, 1, 2, 3, 4, 5, 6]);
  const path = energiesByEigenvalue(await fast.energies(dense(6)));
  expect(path.find((entry) => Math.abs(entry.eigenvalue - 4) < 1e-9)!.shapes).toContainEqual([3, 3]);
  expect(path.find((entry) => Math.abs(entry.eigenvalue - 4) < 1e-9)!.shapes).toContainEqual([4, 1, 1]);
});

test.each([fast, reference])('the $name engine refuses bad input', async (engine) => {
  await expect(engine.analyze({ n: 2, values: [1, NaN] })).rejects.toThrow(/value 2 is NaN/);
  await expect(engine.analyze({ n: 3, values: [1] })).rejects.toThrow(/6 values, not 1/);
  await expect(engine.analyze(dense(3), { shapes: [[2, 2]] })).rejects.toThrow(/4 boxes, but n is 3/);
  await expect(engine.atom({ lifting: [[1, 2], [3]], space: 3, k: 1 })).rejects.toThrow(/from 1 to 2/);
  await expect(engine.synthesize(await engine.analyze(dense(4)), { graph: 'cycle' })).rejects.toThrow(
    /not those of the graph cycle/,
  );
  await expect(engine.energies({ n: 14, ballots: [] })).rejects.toThrow(/n = 7|would fit/);
});
