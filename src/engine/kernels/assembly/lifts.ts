// ⟨u_π, g⟩ for every lifting π and every column g of a panel, by walking the tree of ../../fast/lifts.ts.
// `levels` holds a chain and a work panel for each depth. `paths` holds `depth` bytes for each lifting, in
// the order of the walk, and `order` holds the row of `values` that each belongs in.
import { ascend, branchIn, branchRows, descend } from './chains';
import { clearRows, copyRows, ROW } from './panels';

/** The panel that the level at this depth reads: the branch that the level above it left. */
function inputOf(levels: usize, level: i32, panel: usize): usize {
  if (level === 0) return panel;
  const above = levels + ((level - 1) << 3);
  return branchIn(load<u32>(above), load<u32>(above, 4));
}

function sharedSteps(path: usize, other: usize, depth: i32): i32 {
  let level = 0;
  while (level < depth && load<u8>(path + level) === load<u8>(other + level)) level++;
  return level;
}

export function liftPanel(
  levels: usize,
  depth: i32,
  paths: usize,
  order: usize,
  count: i32,
  panel: usize,
  values: usize,
): void {
  const leaf = inputOf(levels, depth, panel);
  for (let i = 0, path = paths; i < count; i++, path += depth) {
    for (let level = i === 0 ? 0 : sharedSteps(path, path - depth, depth); level < depth; level++) {
      const at = levels + (level << 3);
      descend(load<u32>(at), load<u8>(path + level), load<u32>(at, 4), inputOf(levels, level, panel));
    }
    copyRows(values + <usize>load<u32>(order + (i << 2)) * ROW, ROW, leaf, ROW, 1);
  }
}

/** The transpose: adds Σ value · u_π to the panel, which must be zero at the start. */
export function unliftPanel(
  levels: usize,
  depth: i32,
  paths: usize,
  order: usize,
  count: i32,
  panel: usize,
  values: usize,
): void {
  const leaf = inputOf(levels, depth, panel);
  for (let level = 0; level < depth; level++) clearBranch(levels + (level << 3));
  for (let i = 0, path = paths; i < count; i++, path += depth) {
    copyRows(leaf, ROW, values + <usize>load<u32>(order + (i << 2)) * ROW, ROW, 1);
    const kept = i === count - 1 ? 0 : sharedSteps(path, path + depth, depth);
    for (let level = depth - 1; level >= kept; level--) {
      const at = levels + (level << 3);
      ascend(load<u32>(at), load<u8>(path + level), load<u32>(at, 4), inputOf(levels, level, panel));
      if (level < depth - 1) clearBranch(at);
    }
  }
}

function clearBranch(at: usize): void {
  clearRows(branchIn(load<u32>(at), load<u32>(at, 4)), branchRows(load<u32>(at)));
}
