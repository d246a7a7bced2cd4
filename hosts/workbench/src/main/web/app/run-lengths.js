/**
 * Expands a list in which a number -n below -1 stands for n more of the value before it.
 *
 * @param {number[]} runs
 * @param {number} count how many values it holds
 */
export function expand(runs, count) {
  const values = new Int32Array(count);
  let next = 0;
  for (const run of runs) {
    if (run < -1) {
      values.fill(values[next - 1] ?? 0, next, next - run);
      next -= run;
    } else {
      values[next++] = run;
    }
  }
  return values;
}
