import { useEffect, useRef, useState } from 'react';
import { type ApiError, api, type Json } from './api.js';

export interface Resource<Data> {
  /** The last good answer, which stays while the next is on its way or has failed. */
  readonly data?: Json<Data>;
  readonly error?: ApiError;
  reload(): void;
}

interface Options {
  /** Makes it a POST. */
  readonly body?: unknown;
  /** It is asked again when this changes. */
  readonly revision?: unknown;
  readonly everyMs?: number;
}

/** What the API answers on a route. With no route, nothing is asked. */
export function useResource<Data>(
  route: string | undefined,
  { body, revision, everyMs }: Options = {},
): Resource<Data> {
  const [state, setState] = useState<Omit<Resource<Data>, 'reload'>>({});
  const [round, setRound] = useState(0);
  const turns = useRef({ asked: 0, shown: 0 });
  const json = JSON.stringify(body);
  const reload = () => setRound((count) => count + 1);

  // biome-ignore lint/correctness/useExhaustiveDependencies: `revision` and `round` are there to ask again
  useEffect(() => {
    if (route === undefined) return;
    const turn = ++turns.current.asked;
    // An earlier answer is not cancelled, or a flood of mail would let none through. It only never overtakes.
    const show = (next: typeof state) => {
      if (turn < turns.current.shown) return;
      turns.current.shown = turn;
      setState((previous) => ({ data: previous.data, ...next }));
    };
    api<Data>(json ? 'POST' : 'GET', route, json && JSON.parse(json)).then(
      (data) => show({ data }),
      (error) => show({ error }),
    );
  }, [route, json, revision, round]);

  useEffect(() => {
    if (!everyMs) return;
    const timer = setInterval(() => document.hidden || setRound((count) => count + 1), everyMs);
    return () => clearInterval(timer);
  }, [everyMs]);

  return { ...state, reload };
}

/** A value, once it has stopped changing. */
export function useSettled<Value>(value: Value, delayMs = 250): Value {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), delayMs);
    return () => clearTimeout(timer);
  }, [value, delayMs]);
  return settled;
}
