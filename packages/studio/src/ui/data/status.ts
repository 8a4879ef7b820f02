import { useEffect, useState } from 'react';
import type { Status } from '../../routes/page.js';
import { type ApiError, api, withQuery } from './api.js';

const PAUSE_MS = 100;
const RETRY_MS = 1500;

const sleep = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

/** What the studio has, kept up to date by long polls. */
export function useStatus(): { status?: Status; error?: ApiError } {
  const [state, setState] = useState<ReturnType<typeof useStatus>>({});
  useEffect(() => {
    let polling: AbortController | undefined;
    async function poll(signal: AbortSignal): Promise<void> {
      let seen = {};
      while (!signal.aborted) {
        try {
          const status = await api<Status>('GET', withQuery('/status', seen), undefined, signal);
          seen = status.revisions;
          setState({ status });
          await sleep(PAUSE_MS);
        } catch (error) {
          if (signal.aborted) return;
          seen = {};
          setState(({ status }) => ({ status, error: error as ApiError }));
          await sleep(RETRY_MS);
        }
      }
    }
    // A browser opens six connections to a host, so tabs in the background must not hold one each.
    function follow(): void {
      polling?.abort();
      polling = new AbortController();
      if (!document.hidden) void poll(polling.signal);
    }
    follow();
    document.addEventListener('visibilitychange', follow);
    return () => {
      polling?.abort();
      document.removeEventListener('visibilitychange', follow);
    };
  }, []);
  return state;
}
