/** The bytes in one row of a 4 × 4 tile. */
const TILE: usize = 32;

/**
 * C = A B, with A rows × inner and B inner × columns. Entry (i, k) of A lies at a + i·aRow + k·aStep, so A
 * may be transposed. B and C are row-major. Strides are in bytes, and `columns` is a multiple of 4.
 * Each entry is summed in order of k, so the result does not depend on how a caller splits the work.
 */
export function multiply(
  c: usize,
  cRow: usize,
  a: usize,
  aRow: usize,
  aStep: usize,
  b: usize,
  bRow: usize,
  rows: i32,
  inner: i32,
  columns: i32,
): void {
  const width = (<usize>columns) << 3;
  const end = <usize>inner * bRow;
  for (let i = 0; i < rows; i += 4) {
    // Past the last row, a tile repeats that row.
    const i1 = <usize>min(i + 1, rows - 1);
    const i2 = <usize>min(i + 2, rows - 1);
    const i3 = <usize>min(i + 3, rows - 1);
    const a0 = a + <usize>i * aRow;
    const a1 = a + i1 * aRow;
    const a2 = a + i2 * aRow;
    const a3 = a + i3 * aRow;
    for (let j: usize = 0; j < width; j += TILE) {
      let c00 = f64x2.splat(0);
      let c01 = c00;
      let c10 = c00;
      let c11 = c00;
      let c20 = c00;
      let c21 = c00;
      let c30 = c00;
      let c31 = c00;
      const stop = b + j + end;
      for (let p = b + j, k: usize = 0; p < stop; p += bRow, k += aStep) {
        const b0 = v128.load(p);
        const b1 = v128.load(p, 16);
        let x = v128.load64_splat(a0 + k);
        c00 = f64x2.add(c00, f64x2.mul(x, b0));
        c01 = f64x2.add(c01, f64x2.mul(x, b1));
        x = v128.load64_splat(a1 + k);
        c10 = f64x2.add(c10, f64x2.mul(x, b0));
        c11 = f64x2.add(c11, f64x2.mul(x, b1));
        x = v128.load64_splat(a2 + k);
        c20 = f64x2.add(c20, f64x2.mul(x, b0));
        c21 = f64x2.add(c21, f64x2.mul(x, b1));
        x = v128.load64_splat(a3 + k);
        c30 = f64x2.add(c30, f64x2.mul(x, b0));
        c31 = f64x2.add(c31, f64x2.mul(x, b1));
      }
      storePair(c + <usize>i * cRow + j, c00, c01);
      storePair(c + i1 * cRow + j, c10, c11);
      storePair(c + i2 * cRow + j, c20, c21);
      storePair(c + i3 * cRow + j, c30, c31);
    }
  }
}

function storePair(at: usize, first: v128, second: v128): void {
  v128.store(at, first);
  v128.store(at, second, 16);
}
