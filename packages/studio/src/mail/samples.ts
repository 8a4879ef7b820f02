// A mail's sample may hold dates, big integers and instances, and is edited as JSON.

/** Undefined when the value cannot be JSON, as when it is circular. */
export function toJsonText(value: unknown): string | undefined {
  try {
    return JSON.stringify(value, (_, part) => (typeof part === 'bigint' ? String(part) : part), 2);
  } catch {
    return undefined;
  }
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

/** Edited JSON with the types of the sample: what was not touched is the sample's own value. */
export function revive(edited: unknown, sample: unknown): unknown {
  if (toJsonText(edited) === toJsonText(sample)) return sample;
  if (typeof edited === 'string') {
    if (sample instanceof Date) return new Date(edited);
    if (sample instanceof URL && URL.canParse(edited)) return new URL(edited);
    if (typeof sample === 'bigint' && /^-?\d+$/.test(edited)) return BigInt(edited);
  }
  if (!isObject(edited) || !isObject(sample)) return edited;
  if (Array.isArray(edited)) return edited.map((item, index) => revive(item, sample[index] ?? sample[0]));
  const functions = Object.entries(sample).filter(([, value]) => typeof value === 'function');
  const values = Object.entries(edited).map(([key, value]) => [key, revive(value, sample[key])]);
  const revived = Object.fromEntries([...functions, ...values]);
  return Array.isArray(sample) ? revived : Object.setPrototypeOf(revived, Object.getPrototypeOf(sample));
}
