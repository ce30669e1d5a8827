// `permutahedron/conformance`: the claims and the fixtures, for our engines and for yours. It needs Node.
export { verify, type Verification } from '../../properties/support/verify.js';
export type { Implementation } from '../conformance/check/object.js';
export type { CheckReport } from '../conformance/check/run.js';
export { checkCommand, checkImplementation } from '../node/check.js';
