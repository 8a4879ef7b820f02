import type { PolicyEntry } from '@mailwright/policy';
import { useEffect, useState } from 'react';
import type { PolicyDetail } from '../../routes/policies.js';
import { ApiError, api, path, withQuery } from '../data/api.js';
import { toast } from '../parts/toasts.js';
import { type Draft, draftOf, isChanged, rebase } from './draft.js';

interface Editing {
  /** What was stored when the editing began. */
  readonly base: PolicyEntry;
  readonly draft: Draft;
  /** What someone else has stored since. */
  readonly theirs?: PolicyEntry;
}

/** By policy id. They outlive their editor, so that a look at another page loses nothing. */
const unsaved = new Map<string, Editing>();
addEventListener('beforeunload', (event) => unsaved.size > 0 && event.preventDefault());

const startFrom = (base: PolicyEntry): Editing => ({ base, draft: draftOf(base.stored) });

export function useEditing(entry: PolicyEntry, onStored: () => void) {
  const { id } = entry;
  const [editing, setEditing] = useState(() => unsaved.get(id) ?? startFrom(entry));
  const { base, draft, theirs } = editing;
  const isDirty = isChanged(draftOf(base.stored), draft);
  const route = path`/policies/${id}`;

  useEffect(() => {
    if (isDirty) unsaved.set(id, editing);
    else unsaved.delete(id);
  }, [id, isDirty, editing]);

  async function store(write: Promise<PolicyEntry>, done: string): Promise<void> {
    try {
      const stored = await write;
      // What was typed while the answer was on its way stays.
      setEditing((now) => ({ base: stored, draft: rebase(draft, now.draft, draftOf(stored.stored)) }));
      toast(done);
      onStored();
    } catch (error) {
      if (!(error instanceof ApiError && error.code === 'policy_conflict')) throw error;
      const latest = await api<PolicyDetail>('GET', route);
      setEditing((now) => ({ ...now, theirs: latest.entry }));
    }
  }

  return {
    ...editing,
    isDirty,
    change: (next: Draft) => setEditing({ ...editing, draft: next }),
    discard: () => setEditing(startFrom(theirs ?? base)),
    merge: () =>
      theirs &&
      setEditing({ base: theirs, draft: rebase(draftOf(base.stored), draft, draftOf(theirs.stored)) }),
    save: () =>
      store(
        api<PolicyEntry>('PUT', route, { policy: draft, revision: base.revision }),
        'Saved. The next mail follows it.',
      ),
    reset: () =>
      store(
        api<PolicyEntry>('DELETE', withQuery(route, { revision: base.revision ?? undefined })),
        'Back to the default.',
      ),
  };
}
