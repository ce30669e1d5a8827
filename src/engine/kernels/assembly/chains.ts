// A chain (written by ../../fast/chains.ts) applies a coset's representative to one branch of a shape.
// Its header holds 32-bit words: k, d, the branch's offset and dimension, the start of the mixes, and then
// for each number of steps the end of its mixes and the start and end of its terms.
import { addRows, mixRows, mixRowsBack, ROW, setRows } from './panels';

export function cosetCount(chain: usize): i32 {
  return load<i32>(chain);
}

export function upperRows(chain: usize): i32 {
  return load<i32>(chain, 4);
}

export function branchRows(chain: usize): i32 {
  return load<i32>(chain, 12);
}

/** Where the branch's rows lie in a panel of the whole shape. */
export function branchIn(chain: usize, panel: usize): usize {
  return panel + <usize>load<u32>(chain, 8) * ROW;
}

/** upper += ρ(c) · (the branch's rows of `work`). The rest of `work` is scratch. */
export function ascend(chain: usize, steps: i32, work: usize, upper: usize): void {
  const entry = chain + <usize>steps * 12;
  mixRows(chain + load<u32>(chain, 16), chain + load<u32>(entry, 20), work);
  addRows(chain + load<u32>(entry, 24), chain + load<u32>(entry, 28), upper, work);
}

/** The transpose: the branch's rows of `work` become those of ρ(c)ᵀ · upper. */
export function descend(chain: usize, steps: i32, work: usize, upper: usize): void {
  const entry = chain + <usize>steps * 12;
  setRows(chain + load<u32>(entry, 24), chain + load<u32>(entry, 28), work, upper);
  mixRowsBack(chain + load<u32>(chain, 16), chain + load<u32>(entry, 20), work);
}
