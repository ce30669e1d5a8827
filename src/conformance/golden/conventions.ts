import type { Kind } from './schema.js';

const NUMBERS =
  'Everything is numbered from 1. Exact values are strings: integers, or rationals in lowest terms.';
const DECIMALS = 'A value with a decimal point is correctly rounded to `digits` places, from an enclosure.';
const RANKINGS =
  'A ranking σ lists candidates best first: σ(place) = candidate. Rankings come in lexicographic order.';
const TABLOIDS =
  'Tabloids come in lexicographic order of their rows: {12|34}, {13|24}, {14|23}, {23|14}, {24|13}, {34|12}.';
const LIFTINGS =
  'The full frame lifts by every tabloid; the reduced frame by those whose equal rows stand in order of least element.';
const LAPLACIAN =
  'L = Σ weight · (I − swap) over the edges of the graph, which swap places. Eigenvalues are those on the Specht module, rising.';
const BASIS =
  "Eigenvectors: from the last tabloid to the first, project each one's indicator onto the eigenspace and orthonormalise, passing over residuals below 1e-8/√m.";
const ATOMS =
  'The atom of eigenvector v and lifting π is σ ↦ c · v(σ⁻¹π), with c² = d/n! in the full frame and d·m/(n!·z) in the reduced one.';

/** What each file says of itself, so that it can be read alone. */
export const CONVENTIONS: Readonly<Record<Kind, readonly string[]>> = {
  characters: [NUMBERS, 'The shape [n] is the trivial character, and [1,...,1] is the sign.'],
  kostka: [
    NUMBERS,
    'The value counts tableaux of the shape with content[0] ones, content[1] twos, ..., rows weakly and columns strictly increasing.',
  ],
  tableaux: [
    NUMBERS,
    'Rows weakly increase and columns strictly increase. The order of the list carries no meaning.',
  ],
  polytabloids: [
    NUMBERS,
    TABLOIDS,
    'The vector is Σ sign(β) {βT} over the permutations β within the columns of the tableau T.',
  ],
  'schreier-graphs': [
    NUMBERS,
    TABLOIDS,
    'neighbours[t][s] is the number of the tabloid to which swap s takes tabloid t; a loop gives t itself.',
  ],
  'characteristic-matrices': [
    NUMBERS,
    RANKINGS,
    TABLOIDS,
    'Row σ of B_π has one 1. `columns` gives its column: the number of the tabloid μ with σ(μ) = π.',
  ],
  'gram-matrices': [
    NUMBERS,
    TABLOIDS,
    LIFTINGS,
    ATOMS,
    'The matrix holds the inner products of the atoms of any one eigenvector.',
  ],
  spectra: [NUMBERS, DECIMALS, LAPLACIAN, 'The polynomial is det(x − L), leading coefficient first.'],
  projectors: [
    NUMBERS,
    DECIMALS,
    TABLOIDS,
    LIFTINGS,
    LAPLACIAN,
    "The projector is Σ v vᵀ over an eigenspace's unit vectors, with the rows and columns of `liftings` only. It depends on no choice of basis.",
  ],
  eigenvectors: [NUMBERS, DECIMALS, TABLOIDS, LAPLACIAN, BASIS],
  signals: [
    NUMBERS,
    DECIMALS,
    RANKINGS,
    TABLOIDS,
    LIFTINGS,
    LAPLACIAN,
    BASIS,
    ATOMS,
    'coefficients[k][j] is the inner product of the signal with the reduced atom of vector k and lifting j.',
  ],
};
