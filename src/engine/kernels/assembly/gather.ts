/**
 * Adds Σ weight · vectors[σ⁻¹π] over a group of ballots σ to one row of `sums` for each of `count` liftings π.
 * A lifting is given by the `depth` candidates below its first row. `places` has a row of `ballots` bytes for
 * each candidate, and `automaton` takes a state and a place to the next state; the last state is the tabloid.
 * Rows of `vectors` and `sums` have `width` bytes, a multiple of 32. `states` is scratch.
 */
export function gatherBallots(
  sums: usize,
  vectors: usize,
  width: usize,
  automaton: usize,
  liftings: usize,
  depth: i32,
  count: i32,
  places: usize,
  weights: usize,
  ballots: i32,
  states: usize,
): void {
  const statesEnd = states + (ballots << 2);
  for (let i = 0; i < count; i++, sums += width, liftings += depth) {
    for (let p = states; p < statesEnd; p += 4) store<u32>(p, 0);
    for (let level = 0; level < depth; level++) {
      let place = places + <usize>load<u8>(liftings + level) * ballots;
      for (let p = states; p < statesEnd; p += 4, place++) {
        store<u32>(p, load<u32>(automaton + ((load<u32>(p) + <u32>load<u8>(place)) << 2)));
      }
    }
    for (let column: usize = 0; column < width; column += 32) {
      let low = v128.load(sums + column);
      let high = v128.load(sums + column, 16);
      for (let p = states, w = weights; p < statesEnd; p += 4, w += 8) {
        const row = vectors + column + <usize>load<u32>(p) * width;
        const weight = v128.load64_splat(w);
        low = f64x2.add(low, f64x2.mul(weight, v128.load(row)));
        high = f64x2.add(high, f64x2.mul(weight, v128.load(row, 16)));
      }
      v128.store(sums + column, low);
      v128.store(sums + column, high, 16);
    }
  }
}
