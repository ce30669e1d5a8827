import type { Shape } from '../../combinatorics/partitions.js';
import { formatGraph, isWeightedPath } from '../../combinatorics/swap-graphs.js';
import type { Steps } from '../../combinatorics/work.js';
import { CERTIFICATE_FORMAT, type Certificate, type Statement } from '../certificate.js';
import { checkCertificate, type Fact } from '../checker/check.js';
import { boundsFromPolynomial, boundsFromVector } from '../checker/least-eigenvalue.js';
import { perronVector } from './perron-vector.js';
import { integerEigenvectors } from './witnesses.js';

/** Finds a shape's certificate. The fact always comes from the checker's own arithmetic. */
export function* certify(
  statement: Statement,
  shape: Shape,
): Steps<{ certificate: Certificate; fact: Fact }> {
  const { conjecture, graph } = statement;
  const [format, about] = [CERTIFICATE_FORMAT, { n: graph.n, graph: formatGraph(graph), shape }] as const;
  if (conjecture === 'integer-eigenvalues') {
    const found = [...(yield* integerEigenvectors(shape, graph))].sort(([a], [b]) => a - b);
    const eigenvalues = found.map(([value, vectors]) => ({
      value: String(value),
      witnesses: vectors.map((vector) => vector.map(String)),
    }));
    const certificate = { format, conjecture, ...about, eigenvalues };
    return { certificate, fact: yield* checkCertificate(certificate, statement) };
  }
  const vector = isWeightedPath(graph) ? yield* perronVector(shape, graph) : undefined;
  const least = vector
    ? { ...(yield* boundsFromVector(shape, graph, vector)), polynomial: undefined }
    : yield* boundsFromPolynomial(shape, graph);
  const bounds = { lower: least.lower.toFraction(), upper: least.upper.toFraction() };
  return {
    certificate: {
      format,
      conjecture,
      ...about,
      ...bounds,
      vector: vector?.map(String),
      polynomial: least.polynomial,
    },
    fact: { shape, least },
  };
}
