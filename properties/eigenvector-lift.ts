import fc from 'fast-check';
import {
  cayleyNeighbours,
  characteristicColumns,
  schreierNeighbours,
} from '../src/combinatorics/schreier.js';
import { formatTabloid, reducedLiftings, reduceLifting, shapeOf } from '../src/combinatorics/tabloids.js';
import { gathered } from '../src/engine/vectors.js';
import { atomCases, energyOf, sampleOf, shapesOnGraphs, signalOf, valuesOf } from './support/cases.js';
import { check, type Claim } from './support/claim.js';
import {
  atomIdOf,
  dot,
  eigenvalueScale,
  exactConstant,
  graphFor,
  laplacian,
  maxSize,
  repeatedEigenvalues,
} from './support/measures.js';

export const eigenvectorLift: Claim = {
  id: 'eigenvector-lift',
  statement: 'Lifted eigenvectors of a Schreier graph are eigenvectors of the permutahedron.',
  paper: 'Pr:evec_lift',
  checks: [
    check({
      name: 'the vectors are unit eigenvectors of the Schreier graph',
      kind: 'numeric',
      ...shapesOnGraphs(8),
      async run({ shape, graph: text }, trial) {
        const { spaces, vectors } = await trial.engine.eigenvectors(shape, { graph: text });
        const graph = graphFor(shape, text);
        const neighbours = schreierNeighbours(shape, graph.edges);
        repeatedEigenvalues(spaces).forEach((eigenvalue, i) => {
          trial.near(dot(vectors[i], vectors[i]), 1, 1, `the squared norm of vector ${i + 1}`);
          trial.near(
            laplacian(graph, neighbours, vectors[i]),
            vectors[i].map((entry) => eigenvalue * entry),
            eigenvalueScale(graph),
            `L times vector ${i + 1}`,
          );
        });
      },
    }),
    check({
      name: 'atoms are eigenvectors of the permutahedron',
      kind: 'numeric',
      ...atomCases(9),
      async run(example, trial) {
        const id = await atomIdOf(example, trial);
        const atom = await trial.engine.atom(id, { graph: example.graph });
        const graph = graphFor(shapeOf(id.lifting), example.graph);
        const neighbours = graph.edges.map(({ a, b }) => cayleyNeighbours(graph.n, a, b));
        trial.holds(maxSize(atom) > 0, 'the atom is not zero');
        trial.near(
          laplacian(graph, neighbours, atom),
          atom.map((entry) => id.eigenvalue * entry),
          eigenvalueScale(graph) * maxSize(atom),
          'L times the atom',
        );
      },
    }),
    check({
      name: 'an atom is c · B_π v',
      kind: 'numeric',
      ...atomCases(8),
      async run(example, trial) {
        const { lifting, vector, graph } = example;
        const atom = await trial.engine.atom(await atomIdOf(example, trial), { graph });
        const { vectors } = await trial.engine.eigenvectors(shapeOf(lifting), { graph });
        const constant = exactConstant(shapeOf(lifting), 'reduced');
        trial.near(
          atom,
          gathered(vectors[vector], characteristicColumns(lifting)).map((entry) => constant * entry),
          constant,
          'the atom',
        );
      },
    }),
    check({
      name: "a coefficient is the signal's inner product with its atom",
      kind: 'numeric',
      draw: {
        upTo: 9,
        cases(n) {
          const atoms = atomCases(n).draw.cases(n);
          return atoms && fc.record({ atom: atoms, sample: sampleOf(n) });
        },
      },
      async run({ atom: example, sample }, trial) {
        const { graph, vector } = example;
        const { lifting } = reduceLifting(example.lifting);
        const names = reducedLiftings(shapeOf(lifting)).map(formatTabloid);
        const [{ values }] = await trial.engine.analyze(signalOf(sample), {
          graph,
          shapes: [shapeOf(lifting)],
        });
        const atom = await trial.engine.atom(await atomIdOf({ ...example, lifting }, trial), { graph });
        trial.near(
          values[vector * names.length + names.indexOf(formatTabloid(lifting))],
          dot(valuesOf(sample), atom),
          Math.sqrt(energyOf(sample)),
          'the coefficient',
        );
      },
    }),
  ],
};
