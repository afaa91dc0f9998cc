expect.extend({
  /** Numbers, or equally long lists of them, that differ by no more than `tolerance`. */
  toBeWithin(received, expected, tolerance) {
    const list = (value) => (typeof value === 'object' && value ? Array.from(value) : [value]);
    const [actual, wanted] = [list(received), list(expected)];
    const pass =
      actual.length === wanted.length &&
      actual.every(
        (value, i) => typeof value === 'number' && Math.abs(value - wanted[i]) <= tolerance,
      );
    const message = () =>
      `expected ${actual}${pass ? ' not' : ''} within ${tolerance} of ${wanted}`;
    return {pass, message};
  },

  /** A function that throws, or a rejection that is, a GroundError of this code and wording. */
  toFailWith(received, code, wording = /./) {
    let error = received;
    if (typeof received === 'function') {
      try {
        error = `the result ${JSON.stringify(received())}`;
      } catch (thrown) {
        error = thrown;
      }
    }
    const pass =
      error?.name === 'GroundError' && error.code === code && !!error.message.match(wording);
    return {pass, message: () => `expected ${code} ${wording}, got ${error?.code}: ${error}`};
  },
});
