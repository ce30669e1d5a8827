// A panel is a matrix of 16 columns, row-major. Sparse matrices act on it as lists of row operations,
// which ../row-programs.ts writes. All addresses, offsets and strides are in bytes.
export const COLUMNS: i32 = 16;
export const ROW: usize = 128;
const MIX: usize = 40;
const TERM: usize = 16;

/** Runs mixes (x, y, a, b, c, d): rows x and y become a x + b y and c x + d y. An odd y marks a row of zeros. */
export function mixRows(first: usize, end: usize, panel: usize): void {
  for (let op = first; op < end; op += MIX) {
    const x = panel + load<u32>(op);
    const y = panel + load<u32>(op, 4);
    const a = v128.load64_splat(op, 8);
    const c = v128.load64_splat(op, 24);
    if (y & 1) {
      for (let p = x, q = y - 1; p < x + ROW; p += 32, q += 32) {
        const x0 = v128.load(p);
        const x1 = v128.load(p, 16);
        v128.store(p, f64x2.mul(a, x0));
        v128.store(p, f64x2.mul(a, x1), 16);
        v128.store(q, f64x2.mul(c, x0));
        v128.store(q, f64x2.mul(c, x1), 16);
      }
      continue;
    }
    const b = v128.load64_splat(op, 16);
    const d = v128.load64_splat(op, 32);
    for (let p = x, q = y; p < x + ROW; p += 32, q += 32) {
      const x0 = v128.load(p);
      const x1 = v128.load(p, 16);
      const y0 = v128.load(q);
      const y1 = v128.load(q, 16);
      v128.store(p, f64x2.add(f64x2.mul(a, x0), f64x2.mul(b, y0)));
      v128.store(p, f64x2.add(f64x2.mul(a, x1), f64x2.mul(b, y1)), 16);
      v128.store(q, f64x2.add(f64x2.mul(c, x0), f64x2.mul(d, y0)));
      v128.store(q, f64x2.add(f64x2.mul(c, x1), f64x2.mul(d, y1)), 16);
    }
  }
}

/** The transpose of `mixRows`. A row that was marked as zeros is not wanted, and is left as it is. */
export function mixRowsBack(first: usize, end: usize, panel: usize): void {
  for (let op = end; op > first;) {
    op -= MIX;
    const x = panel + load<u32>(op);
    const y = panel + load<u32>(op, 4);
    const a = v128.load64_splat(op, 8);
    const c = v128.load64_splat(op, 24);
    if (y & 1) {
      for (let p = x, q = y - 1; p < x + ROW; p += 32, q += 32) {
        v128.store(p, f64x2.add(f64x2.mul(a, v128.load(p)), f64x2.mul(c, v128.load(q))));
        v128.store(p, f64x2.add(f64x2.mul(a, v128.load(p, 16)), f64x2.mul(c, v128.load(q, 16))), 16);
      }
      continue;
    }
    const b = v128.load64_splat(op, 16);
    const d = v128.load64_splat(op, 32);
    for (let p = x, q = y; p < x + ROW; p += 32, q += 32) {
      const x0 = v128.load(p);
      const x1 = v128.load(p, 16);
      const y0 = v128.load(q);
      const y1 = v128.load(q, 16);
      v128.store(p, f64x2.add(f64x2.mul(a, x0), f64x2.mul(c, y0)));
      v128.store(p, f64x2.add(f64x2.mul(a, x1), f64x2.mul(c, y1)), 16);
      v128.store(q, f64x2.add(f64x2.mul(b, x0), f64x2.mul(d, y0)));
      v128.store(q, f64x2.add(f64x2.mul(b, x1), f64x2.mul(d, y1)), 16);
    }
  }
}

/** Runs terms (to, from, a): adds a times a row of `source` to a row of `target`. */
export function addRows(first: usize, end: usize, target: usize, source: usize): void {
  for (let term = first; term < end; term += TERM) {
    const to = target + load<u32>(term);
    const a = v128.load64_splat(term, 8);
    for (let p = to, q = source + load<u32>(term, 4); p < to + ROW; p += 32, q += 32) {
      v128.store(p, f64x2.add(v128.load(p), f64x2.mul(a, v128.load(q))));
      v128.store(p, f64x2.add(v128.load(p, 16), f64x2.mul(a, v128.load(q, 16))), 16);
    }
  }
}

/** As `addRows`, but overwrites the rows of `target`. */
export function setRows(first: usize, end: usize, target: usize, source: usize): void {
  for (let term = first; term < end; term += TERM) {
    const to = target + load<u32>(term);
    const a = v128.load64_splat(term, 8);
    for (let p = to, q = source + load<u32>(term, 4); p < to + ROW; p += 32, q += 32) {
      v128.store(p, f64x2.mul(a, v128.load(q)));
      v128.store(p, f64x2.mul(a, v128.load(q, 16)), 16);
    }
  }
}

/** target = a · target + b · source, over whole rows of panels. */
export function combine(target: usize, a: f64, source: usize, b: f64, rows: i32): void {
  const x = f64x2.splat(a);
  const y = f64x2.splat(b);
  const end = target + <usize>rows * ROW;
  for (let p = target, q = source; p < end; p += 16, q += 16) {
    v128.store(p, f64x2.add(f64x2.mul(x, v128.load(p)), f64x2.mul(y, v128.load(q))));
  }
}

/** Copies 16 columns between matrices with any strides. */
export function copyRows(target: usize, targetRow: usize, source: usize, sourceRow: usize, rows: i32): void {
  for (let row = 0; row < rows; row++, target += targetRow, source += sourceRow) {
    for (let p = target, q = source; p < target + ROW; p += 32, q += 32) {
      v128.store(p, v128.load(q));
      v128.store(p, v128.load(q, 16), 16);
    }
  }
}

export function clearRows(panel: usize, rows: i32): void {
  const end = panel + <usize>rows * ROW;
  for (let p = panel; p < end; p += 32) {
    v128.store(p, f64x2.splat(0));
    v128.store(p, f64x2.splat(0), 16);
  }
}

/** Adds the squares in each column of a panel to 16 sums. */
export function addSquares(sums: usize, panel: usize, rows: i32): void {
  for (let row = 0; row < rows; row++, panel += ROW) {
    for (let at: usize = 0; at < ROW; at += 16) {
      const x = v128.load(panel + at);
      v128.store(sums + at, f64x2.add(v128.load(sums + at), f64x2.mul(x, x)));
    }
  }
}

/** Writes the transpose of a rows × columns matrix. */
export function transpose(
  target: usize,
  targetRow: usize,
  source: usize,
  sourceRow: usize,
  rows: i32,
  columns: i32,
): void {
  for (let top = 0; top < rows; top += COLUMNS) {
    const bytes = (<usize>min(COLUMNS, rows - top)) << 3;
    for (let column = 0; column < columns; column++) {
      const to = target + <usize>column * targetRow + ((<usize>top) << 3);
      let from = source + <usize>top * sourceRow + ((<usize>column) << 3);
      for (let p = to; p < to + bytes; p += 8, from += sourceRow) store<f64>(p, load<f64>(from));
    }
  }
}
