function letterPairs(word: string): Set<string> {
  const padded = ` ${word.toLowerCase().slice(0, 200)} `;
  return new Set(Array.from(padded.slice(1), (_, index) => padded.slice(index, index + 2)));
}

/** The known name that shares most pairs of letters with `word`, if any shares enough. */
export function nearest(word: string, known: readonly string[]): string | undefined {
  const wanted = letterPairs(word);
  let best: { name?: string; score: number } = { score: 0.35 };
  for (const name of known) {
    const pairs = letterPairs(name);
    const shared = [...pairs].filter((pair) => wanted.has(pair)).length;
    const score = (2 * shared) / (pairs.size + wanted.size);
    if (score > best.score) best = { name, score };
  }
  return best.name;
}
