import { setFlagsFromString } from 'node:v8';

/**
 * For work that runs much code briefly. V8 11, in Node 20, has no middle tier, and spends a whole core on optimising
 * functions that are about to end. Later versions have one, and lack this flag.
 */
export function optimiseLater(): void {
  if (process.versions.v8.startsWith('11.3.')) setFlagsFromString('--interrupt-budget=1500000');
}
