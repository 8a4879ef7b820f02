export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Makes a measure: a function from a contender's rounds to a figure, `{ values, unit }`. */
export const measure = (unit, read) => (rounds) => ({ unit, values: rounds.map(read) });

export const MB = 1024 * 1024;
export const rate = measure('mails/s', ({ count, ms }) => (count / ms) * 1000);
export const time = measure('ms', ({ ms }) => ms);
export const timeEach = measure('ms', ({ count, ms }) => ms / count);

/** A figure that is given, not measured. */
export const fixed = (value, unit) => ({ unit, values: [value] });

export const atLeast = (limit) => ({ text: `≥ ${limit}`, isMet: (ratio) => ratio >= limit });
export const atMost = (limit) => ({ text: `≤ ${limit}`, isMet: (ratio) => ratio <= limit });
export const under = (limit) => ({ text: `< ${limit}`, isMet: (ratio) => ratio < limit });

/** A line of the results. The ratio is our median over the other's; a line without a goal only informs. */
export function compare(title, ours, beside, other, goal) {
  const ratio = median(ours.values) / median(other.values);
  return { title, ours, beside, other, ratio, goal, met: goal?.isMet(ratio) };
}
