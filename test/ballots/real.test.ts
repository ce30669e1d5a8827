import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import type { ReadOptions } from '../../src/ballots/read.js';
import { readBallotFile } from '../../src/node/read-ballots.js';
import { hasShared, shared } from '../support/outside.js';
import { byName } from './support.js';

describe.skipIf(!hasShared)('real ballots', () => {
  test.each<[string, number, number, number, ReadOptions?]>([
    ['apa-1980.soc', 5, 5738, 5738],
    ['apa-1980-all.soi', 5, 15449, 15449],
    ['apa-1980-all.soi', 5, 15449, 5738, { partial: 'drop' }],
    ['ward3-2017.csv', 4, 9592, 9571],
    ['ward3-2017.csv', 4, 9592, 5055, { partial: 'drop' }],
    ['berkeley-2010.toi', 4, 4173, 4173],
    ['apa-1998-legacy.soi', 5, 18723, 18723],
    ['aberdeen-2017.blt', 4, 6116, 6116],
    ['glasgow-2007.soi', 10, 5199, 5199],
    ['shirt.soc', 11, 30, 30],
  ])('%s has %i candidates, with %i ballots read and %i used', async (file, n, read, used, options) => {
    const { signal, ballots, source } = await readBallotFile(shared(`data/${file}`), options);
    expect([signal.n, ballots.read, ballots.used, source.warnings]).toEqual([n, read, used, []]);
  });

  test('a declared "Write-In" stays a candidate', async () => {
    expect((await readBallotFile(shared('data/berkeley-2010.toi'))).candidates[3]).toBe('Write-In');
  });

  test('every layout gives the election of the PrefLib file', async () => {
    const read = (file: string, options?: ReadOptions) =>
      readBallotFile(shared(`data/layouts/${file}`), options);
    const reference = await read('preflib.soc');
    const files = readdirSync(shared('data/layouts')).filter((file) => file !== 'ambiguous.csv');
    expect(files.length).toBeGreaterThan(10);
    for (const file of files) {
      const profile = await read(file);
      expect(
        [profile.candidates, byName(profile), profile.ballots.read, profile.source.warnings],
        file,
      ).toEqual([reference.candidates, byName(reference), 11, []]);
    }
    await expect(read('ambiguous.csv')).rejects.toThrow(/rankings.*rank vectors.*--layout/);
    expect((await read('ambiguous.csv', { layout: 'rankings' })).signal).toEqual(reference.signal);
  });
});
