// A child that offers Kostka numbers, and after a few requests misbehaves as its argument says.
import { spawn } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { kostkaNumber } from 'permutahedron/exact';

const [mode, pidFile] = process.argv.slice(2);
const say = (reply) => console.log(JSON.stringify(reply));
const flood = () => process.stdout.write('x'.repeat(1 << 20), flood);
const MISBEHAVIOUR = {
  hang: () => setInterval(() => undefined, 1000),
  die: () => process.exit(3),
  leave: () => process.exit(0),
  flood,
  noise: () => console.log('\u001b[31mLoading tables...'),
  stray: (id) => say({ id: id + 7, result: 1 }),
  nan: (id) => console.log(`{"id": ${id}, "result": NaN}`),
};

if (pidFile) {
  const helper = spawn(process.execPath, ['-e', 'setInterval(() => {}, 1000)'], { stdio: 'ignore' });
  writeFileSync(pidFile, JSON.stringify([process.pid, helper.pid]));
  process.on('SIGTERM', () => undefined);
}
let count = 0;
for await (const line of createInterface({ input: process.stdin })) {
  const { id, op, shape, content } = JSON.parse(line);
  if (op === 'hello')
    say({
      id,
      result: {
        protocol: mode === 'future' ? 2 : 1,
        name: '<child & co>',
        ops: mode === 'idle' ? [] : ['kostka'],
      },
    });
  else if (op !== 'kostka') say({ id, skip: 'not offered' });
  else if (++count < 5 || !(mode in MISBEHAVIOUR)) say({ id, result: String(kostkaNumber(shape, content)) });
  else {
    console.error('last words');
    MISBEHAVIOUR[mode](id);
  }
}
