// One level of Clausen's transform. With C cosets of S_k, entry (s, t) of coset c lies in row s at column
// t·C + c. One level down, the same entry of the part of c that is j steps away lies at (t·k + j)·C + c.
import { ascend, branchIn, branchRows, cosetCount, descend, upperRows } from './chains';
import { clearRows, COLUMNS, copyRows, ROW } from './panels';

/** For each column of the panel in hand, its byte offset in a row of the lower level, at j = 0. */
const OFFSETS = memory.data(64);

/** Fills OFFSETS, and says whether the columns are 16 in a run. */
function locate(first: i32, count: i32, cosets: i32, k: i32): bool {
  let t = first / cosets;
  let c = first - t * cosets;
  store<u32>(OFFSETS, (t * k * cosets + c) << 3);
  if (count === COLUMNS && c + COLUMNS <= cosets) return true;
  for (let i = 0; i < count; i++) {
    store<u32>(OFFSETS + (i << 2), (t * k * cosets + c) << 3);
    if (++c === cosets) {
      c = 0;
      t++;
    }
  }
  return false;
}

/** Computes columns `from` to `to` of one branch, which starts at `upper`. `work` has room for two panels. */
export function climbLevel(
  chain: usize,
  lower: usize,
  lowerRow: usize,
  upper: usize,
  upperRow: usize,
  cosets: i32,
  from: i32,
  to: i32,
  work: usize,
): void {
  const k = cosetCount(chain);
  const d = upperRows(chain);
  const rows = branchRows(chain);
  const sum = work + <usize>d * ROW;
  const branch = branchIn(chain, work);
  for (let first = from; first < to; first += COLUMNS) {
    const count = min(COLUMNS, to - first);
    const isRun = locate(first, count, cosets, k);
    clearRows(sum, d);
    for (let j = 0; j < k; j++) {
      const source = lower + ((<usize>(j * cosets)) << 3);
      if (isRun) copyRows(branch, ROW, source + load<u32>(OFFSETS), lowerRow, rows);
      else {
        if (count < COLUMNS) clearRows(branch, rows);
        for (let row = 0, p = branch, q = source; row < rows; row++, p += ROW, q += lowerRow) {
          for (let i = 0; i < count; i++) {
            store<f64>(p + (i << 3), load<f64>(q + load<u32>(OFFSETS + (i << 2))));
          }
        }
      }
      ascend(chain, j, work, sum);
    }
    copyColumns(upper + ((<usize>first) << 3), upperRow, sum, ROW, d, count);
  }
}

/** The transpose of `climbLevel`. It adds into the lower level. */
export function descendLevel(
  chain: usize,
  lower: usize,
  lowerRow: usize,
  upper: usize,
  upperRow: usize,
  cosets: i32,
  from: i32,
  to: i32,
  work: usize,
): void {
  const k = cosetCount(chain);
  const d = upperRows(chain);
  const rows = branchRows(chain);
  const held = work + <usize>d * ROW;
  for (let first = from; first < to; first += COLUMNS) {
    const count = min(COLUMNS, to - first);
    const isRun = locate(first, count, cosets, k);
    if (count < COLUMNS) clearRows(held, d);
    copyColumns(held, ROW, upper + ((<usize>first) << 3), upperRow, d, count);
    for (let j = 0; j < k; j++) {
      descend(chain, j, work, held);
      let q = lower + ((<usize>(j * cosets)) << 3);
      for (let row = 0, p = branchIn(chain, work); row < rows; row++, p += ROW, q += lowerRow) {
        if (isRun) {
          for (let i: usize = 0, at = q + load<u32>(OFFSETS); i < ROW; i += 16, at += 16) {
            v128.store(at, f64x2.add(v128.load(at), v128.load(p + i)));
          }
          continue;
        }
        for (let i = 0; i < count; i++) {
          const at = q + load<u32>(OFFSETS + (i << 2));
          store<f64>(at, load<f64>(at) + load<f64>(p + (i << 3)));
        }
      }
    }
  }
}

function copyColumns(
  target: usize,
  targetRow: usize,
  source: usize,
  sourceRow: usize,
  rows: i32,
  count: i32,
): void {
  if (count === COLUMNS) return copyRows(target, targetRow, source, sourceRow, rows);
  for (let row = 0; row < rows; row++, target += targetRow, source += sourceRow) {
    for (let i = 0; i < count; i++) store<f64>(target + (i << 3), load<f64>(source + (i << 3)));
  }
}

/**
 * Moves a signal between lexicographic order and the order of the lowest level, in which the digit of each
 * place counts the larger candidates before it and the last place's digit varies fastest.
 */
export function reorder(lexicographic: usize, level: usize, n: i32, size: u32, back: bool): void {
  visit(lexicographic, level, size << 3, 1, (1 << n) - 1, 0, back);
}

function visit(at: usize, level: usize, stride: u32, place: u32, free: u32, used: u32, back: bool): usize {
  stride /= place;
  for (let rest = free; rest !== 0; rest &= rest - 1) {
    const bit = rest & (0 - rest);
    let to = level + popcnt(used & (0 - bit)) * stride;
    const others = free ^ bit;
    if ((others & (others - 1)) !== 0) {
      at = visit(at, to, stride, place + 1, others, used | bit, back);
      continue;
    }
    to += popcnt((used | bit) & (0 - others)) << 3;
    if (back) store<f64>(at, load<f64>(to));
    else store<f64>(to, load<f64>(at));
    at += 8;
  }
  return at;
}
