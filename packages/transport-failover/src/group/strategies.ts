import type { Member } from './member.js';

/** Chooses among one or more candidates. */
export type Strategy = (candidates: readonly Member[]) => Member;

/** The heaviest; among equals, the first. */
export const byPriority: Strategy = (candidates) =>
  candidates.reduce((best, member) => (member.weight > best.weight ? member : best));

/** Smooth weighted round robin: weights of 2 and 1 give a b a, a b a, and never a long run. */
export function inTurn(members: readonly Member[]): Strategy {
  const credits = new Map<Member, number>();
  const creditOf = (member: Member): number => credits.get(member) ?? 0;

  const choose: Strategy = (candidates) => {
    const active = candidates.filter(({ weight }) => weight > 0);
    if (active.length === 0) return byPriority(candidates);
    let total = 0;
    for (const member of active) {
      credits.set(member, creditOf(member) + member.weight);
      total += member.weight;
    }
    const chosen = active.reduce((best, member) => (creditOf(member) > creditOf(best) ? member : best));
    credits.set(chosen, creditOf(chosen) - total);
    return chosen;
  };

  // Processes that send one mail each would otherwise all use the same member. 840 turns are a whole
  // number of cycles for most small weights.
  for (let turns = Math.floor(Math.random() * 840); turns > 0; turns--) choose(members);
  return choose;
}
