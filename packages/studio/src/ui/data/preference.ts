import { useState } from 'react';

/** A choice that this browser remembers, where it is allowed to. */
export function usePreference<Value extends string>(
  name: string,
  fallback: Value,
): [Value, (value: Value) => void] {
  const key = `mailwright.studio.v1.${name}`;
  const [value, setValue] = useState(() => {
    try {
      return (localStorage.getItem(key) as Value | null) ?? fallback;
    } catch {
      return fallback;
    }
  });
  function choose(next: Value): void {
    setValue(next);
    try {
      localStorage.setItem(key, next);
    } catch {
      // Storage is blocked, so the choice lasts as long as the page.
    }
  }
  return [value, choose];
}
