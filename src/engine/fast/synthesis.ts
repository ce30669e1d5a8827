import { InputError } from '../../combinatorics/errors.js';
import { compareShapes, formatShape } from '../../combinatorics/partitions.js';
import { frameLiftingCount } from '../../combinatorics/tabloids.js';
import type { WorkOptions } from '../../combinatorics/work.js';
import type { CoefficientBlock } from '../coefficients.js';
import { checkDenseSize } from '../dense-values.js';
import { withWorkspace } from '../kernels/workspace.js';
import { checkBlock } from '../requests.js';
import type { BasisStore } from './basis-store.js';
import { pathSeconds, solveSeconds, type Job } from './costs.js';
import { Fourier } from './fourier.js';
import { Pipeline, withRunner, type ThreadOptions } from './runner.js';

type Blocks = Iterable<CoefficientBlock> | AsyncIterable<CoefficientBlock>;

/** Joins blocks that follow on from each other, since each block costs a step of the FFT whatever its size. */
async function* joined(blocks: Blocks): AsyncGenerator<CoefficientBlock> {
  let run: CoefficientBlock[] = [];
  let next = 0;
  const whole = (): CoefficientBlock => {
    if (run.length === 1) return run[0];
    const values = new Float64Array(run.reduce((length, block) => length + block.values.length, 0));
    run.reduce((at, block) => (values.set(block.values, at), at + block.values.length), 0);
    return { ...run[0], values };
  };
  for await (const block of blocks) {
    const { shape, frame, firstVector = 0 } = block;
    if (
      run.length > 0 &&
      (compareShapes(shape, run[0].shape) !== 0 || frame !== run[0].frame || firstVector !== next)
    ) {
      yield whole();
      run = [];
    }
    run.push(block);
    next = firstVector + block.values.length / Number(frameLiftingCount(shape, frame));
  }
  if (run.length > 0) yield whole();
}

export async function synthesize(
  job: Job,
  store: BasisStore,
  blocks: Blocks,
  options: ThreadOptions & WorkOptions,
): Promise<Float64Array> {
  const { n, shapes } = job;
  checkDenseSize(n, 'a synthesised signal');
  const seconds =
    solveSeconds(
      job,
      shapes.filter((shape) => !store.has(shape)),
    ) + pathSeconds('fourier', job, { ballots: 0, passes: 0 });
  return withRunner(seconds, options, (runner) =>
    withWorkspace(async (space) => {
      const basisOf = store.request(shapes, runner);
      const pipeline = new Pipeline(runner, options);
      const fourier = new Fourier(space, n, shapes, options);
      fourier.clear();
      for await (const block of joined(blocks)) {
        const { shape, frame, firstVector = 0, values } = block;
        const index = shapes.findIndex((other) => compareShapes(shape, other) === 0);
        if (index < 0) throw new InputError(`shape ${formatShape(shape)} is not in the plan`);
        const basis = await basisOf(shape);
        checkBlock(block, basis.spaces, job.graph);
        await pipeline.add(runner.run('synthesize', { basis, frame, firstVector, values }), (matrix) =>
          fourier.add(shape, matrix),
        );
        options.onProgress?.(index / shapes.length, 'synthesis');
      }
      await pipeline.drain();
      await fourier.descend();
      return fourier.values.slice();
    }),
  );
}
