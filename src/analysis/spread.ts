/** How some values are spread. */
export interface Spread {
  least: number;
  greatest: number;
  mean: number;
  variance: number;
}

export function spreadOf(values: Float32Array): Spread {
  // Sums are taken about one of the values, or a large mean would swamp the variance.
  const origin = values[0];
  let least = origin;
  let greatest = origin;
  let sum = 0;
  let squares = 0;
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    least = value < least ? value : least;
    greatest = value > greatest ? value : greatest;
    sum += value - origin;
    squares += (value - origin) * (value - origin);
  }
  const shift = sum / values.length;
  const variance = Math.max(0, squares / values.length - shift * shift);
  return {least, greatest, mean: origin + shift, variance};
}
