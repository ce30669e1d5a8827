/**
 * target = factor · (shift − A) x − keep · target, for a matrix with a diagonal and `width` other entries in each row.
 * Entry e of a row lies in column `columns[e]` and is minus `rates[kinds[e]]`. Rows of one width spare the
 * mispredicted branch at the end of each.
 */
export function applyShifted(
  target: usize,
  x: usize,
  diagonal: usize,
  columns: usize,
  kinds: usize,
  rates: usize,
  rows: i32,
  width: i32,
  shift: f64,
  factor: f64,
  keep: f64,
): void {
  const end = (<usize>rows) << 3;
  for (let at: usize = 0; at < end; at += 8) {
    let sum = (shift - load<f64>(diagonal + at)) * load<f64>(x + at);
    for (const stop = kinds + (width << 1); kinds < stop; kinds += 2, columns += 4) {
      sum += load<f64>(rates + ((<usize>load<u16>(kinds)) << 3)) * load<f64>(x + (load<u32>(columns) << 3));
    }
    store<f64>(target + at, factor * sum - keep * load<f64>(target + at));
  }
}
