/** The first whole number from `low` that passes a test which all after it pass, or else `high`. */
export function firstWhere(low: number, high: number, passes: (index: number) => boolean): number {
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    [low, high] = passes(middle) ? [low, middle] : [middle + 1, high];
  }
  return low;
}

/** What a value among rising `from` becomes among `to`. It is held to their ends. */
export function interpolateIn(from: ArrayLike<number>, to: ArrayLike<number>, value: number) {
  const next = firstWhere(1, from.length - 1, (index) => from[index] >= value);
  const share = (value - from[next - 1]) / (from[next] - from[next - 1]);
  return share >= 1 ? to[next] : to[next - 1] + (share > 0 ? share * (to[next] - to[next - 1]) : 0);
}
