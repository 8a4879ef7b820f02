import type { JobState } from '@mailwright/queue';
import { CircleCheck, EyeOff, ListOrdered, RotateCw } from 'lucide-react';
import { useEffect, useState } from 'react';
import type { JobList } from '../../routes/delivery.js';
import { api, type Json, path, withQuery } from '../data/api.js';
import { counted, number } from '../data/format.js';
import { useResource } from '../data/resource.js';
import { Button, Empty, Notice, PAGE_SIZE, Pager, Table, Time } from '../parts/basics.js';
import { Dialog } from '../parts/dialog.js';
import { Unavailable } from '../parts/missing.js';
import { attempt, toast } from '../parts/toasts.js';
import { LIVE } from './shared.js';

type Job = Json<JobList>['jobs'][number];

const STATES: Record<JobState, { label: string; none: string; time: string }> = {
  waiting: { label: 'Waiting', none: 'No mail waits for a worker', time: 'Due' },
  scheduled: { label: 'Retrying or later', none: 'No mail waits for its next attempt', time: 'Next attempt' },
  active: { label: 'Sending', none: 'No mail is being sent just now', time: 'Queued' },
  dead: { label: 'Dead', none: 'No mail has been given up', time: 'Given up' },
  done: { label: 'Done', none: 'No mail has been sent yet', time: 'Finished' },
};

const SET_UP = `import { queue } from '@mailwright/queue';
import { sqliteStore } from '@mailwright/queue/sqlite';

const store = sqliteStore({ path: '.data/queue.db' });
createMailer({ plugins: [queue({ store })] });`;

const nameOf = ({ mail, kind }: Job): string => (mail ? mail.subject || '(no subject)' : kind);

export function QueueView() {
  const [place, setPlace] = useState<{ state?: JobState; offset: number }>({ offset: 0 });
  const [cancelling, setCancelling] = useState<Job>();
  const { data, error, reload } = useResource<JobList>(
    withQuery('/jobs', { ...place, limit: PAGE_SIZE }),
    LIVE,
  );
  // The first answer picks the state, which must then stay put.
  useEffect(() => setPlace((now) => (now.state ? now : { ...now, state: data?.state })), [data?.state]);

  if (!data) {
    return (
      <Unavailable error={error}>
        <Empty icon={ListOrdered} title="No queue yet" code={SET_UP}>
          With the queue plugin, mail outlives a crash or an outage, and what waits or failed is shown here.
        </Empty>
      </Unavailable>
    );
  }
  const { state, counts, jobs, store } = data;
  const canRetry = store.features.retry.includes(state);
  const canCancel = store.features.cancel && (state === 'waiting' || state === 'scheduled');
  const retry = (job: Job) =>
    attempt(() =>
      api('POST', path`/jobs/${job.id}/retry`, {})
        .then(() => toast(`“${nameOf(job)}” is due now.`))
        .finally(reload),
    );
  const retryAll = () =>
    attempt(async () => {
      const { retried } = await api<{ retried: number }>('POST', '/jobs/retry', { state });
      toast(`${counted(retried, 'job')} due now.`);
      reload();
    });

  return (
    <>
      {error && <Notice>{error.message}</Notice>}
      <fieldset className="counts" aria-label="State">
        {(Object.keys(STATES) as JobState[]).map((name) => (
          <button
            key={name}
            type="button"
            className="card"
            aria-pressed={name === state}
            onClick={() => setPlace({ state: name, offset: 0 })}
          >
            {STATES[name].label}{' '}
            <strong className={name === 'dead' && counts.dead ? 'bad' : undefined}>
              {counts[name] === undefined ? '–' : number(counts[name])}
            </strong>
          </button>
        ))}
      </fieldset>
      <div className="title-row">
        <p className="hint">
          Stored in {store.name}.
          {state === 'waiting' &&
            jobs.length > 0 &&
            ' If these do not move, start a worker: npx mailwright worker'}
        </p>
        {canRetry && jobs.length > 1 && (
          <Button icon={RotateCw} onClick={retryAll}>
            Retry all
          </Button>
        )}
      </div>
      {jobs.length > 0 ? (
        <Table columns={['Mail', 'Attempts', 'Reason', STATES[state].time, 'Actions']}>
          {jobs.map((job) => (
            <tr key={job.id}>
              <td>
                <bdi>{nameOf(job)}</bdi>
                <small>{job.mail?.to.join(', ')}</small>
              </td>
              <td>{job.attempts}</td>
              <td className="reason">
                {job.reason?.message ?? '–'} <small>{job.reason?.code}</small>
              </td>
              <td>
                <Time at={job.finishedAt ?? job.runAt ?? job.createdAt} full />
              </td>
              <td className="actions">
                {canRetry && (
                  <Button onClick={() => retry(job)}>
                    {state === 'scheduled' && job.attempts === 0 ? 'Send now' : 'Retry'}
                  </Button>
                )}
                {canCancel && <Button onClick={() => setCancelling(job)}>Cancel</Button>}
              </td>
            </tr>
          ))}
        </Table>
      ) : store.features.list.includes(state) ? (
        <Empty icon={CircleCheck} title={STATES[state].none} />
      ) : (
        <Empty icon={EyeOff} title="This store cannot list these jobs" />
      )}
      {store.features.list.includes(state) && (
        <Pager
          offset={place.offset}
          total={counts[state] ?? 0}
          onChange={(offset) => setPlace({ state, offset })}
        />
      )}
      {cancelling && (
        <Dialog
          title="Delete this job?"
          action="Delete"
          isDangerous
          onConfirm={() => api('DELETE', path`/jobs/${cancelling.id}`).finally(reload)}
          onClose={() => setCancelling(undefined)}
        >
          <p>“{nameOf(cancelling)}” leaves the queue, and will not be sent.</p>
        </Dialog>
      )}
    </>
  );
}
