import type { StoredJob } from '../stores/store.js';
import type { QueueEntry } from './queue.js';

const dateOf = (time: number | undefined): Date | undefined =>
  time === undefined ? undefined : new Date(time);

export function toEntry({ id, kind, state, priority, createdAt, mail, status }: StoredJob): QueueEntry {
  const { attempts, runAt, expiresAt, finishedAt, reason, progress } = status;
  return {
    id,
    kind,
    state,
    priority,
    attempts,
    createdAt: new Date(createdAt),
    runAt: dateOf(state === 'waiting' || state === 'scheduled' ? runAt : undefined),
    expiresAt: dateOf(expiresAt),
    finishedAt: dateOf(finishedAt),
    reason,
    mail: mail && {
      ...mail,
      accepted: progress?.sent?.accepted ?? [],
      rejected: [...(progress?.rejected ?? []), ...(progress?.deferred ?? [])],
    },
  };
}
