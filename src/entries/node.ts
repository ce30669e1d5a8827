// `permutahedron/node`: what needs a file system.
export { readBallotFile } from '../node/read-ballots.js';
