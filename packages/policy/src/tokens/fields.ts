/** An object's own data, by a token's name for it: `first-name` finds `firstName` and `first_name` too. */
export function fieldOf(subject: unknown, name: string): unknown {
  if (typeof subject !== 'object' || subject === null) return undefined;
  const camel = name.replace(/[-_](.)/g, (_, letter: string) => letter.toUpperCase());
  const key = [name, camel, name.replaceAll('-', '_')].find((spelling) => Object.hasOwn(subject, spelling));
  if (key === undefined) return undefined;
  const value = (subject as Record<string, unknown>)[key];
  return typeof value === 'function' ? undefined : (value ?? null);
}

/** The first of these fields that has a value. Null when they are there but empty. */
export function firstField(subject: unknown, ...names: string[]): unknown {
  const values = names.map((name) => fieldOf(subject, name)).filter((value) => value !== undefined);
  return values.find((value) => value !== null) ?? values[0];
}
