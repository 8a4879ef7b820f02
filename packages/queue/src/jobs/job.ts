import { createHash, randomUUID } from 'node:crypto';
import type { Priority, Receipt, Rejection } from '@mailwright/core';

export const JOB_VERSION = 1;
export const MAIL = 'mail';
export const UNREADABLE = 'unreadable';

export const PRIORITIES: readonly Priority[] = [1, 2, 3, 4, 5];

export const JOB_STATES = ['waiting', 'scheduled', 'active', 'done', 'dead'] as const;

/** `waiting` is due; `scheduled` waits for its `sendAt` or its next attempt; `dead` is a dead letter. */
export type JobState = (typeof JOB_STATES)[number];

/** Why a job waits, died, or did not reach everyone. */
export interface Reason {
  /** The code of a MailError, or `deferred` or `skipped`. */
  readonly code: string;
  readonly message: string;
}

/** What is still known of a mail once its body is gone. */
export interface MailSummary {
  readonly messageId: string;
  readonly type?: string;
  readonly subject?: string;
  /** The envelope's recipients. */
  readonly to: readonly string[];
}

/** What the attempts so far have made of a mail's recipients. */
export interface Progress {
  /** The sends that succeeded, as one Receipt. */
  readonly sent?: Receipt;
  /** Refused for good. */
  readonly rejected: readonly Rejection[];
  /** To be tried again. */
  readonly deferred: readonly Rejection[];
}

/** The part of a job that changes from attempt to attempt. Times are milliseconds since 1970. */
export interface JobStatus {
  /** When it first was due, or was last taken out of the dead letters. */
  readonly dueAt: number;
  /** When its next attempt is due. */
  readonly runAt: number;
  readonly expiresAt?: number;
  readonly finishedAt?: number;
  readonly attempts: number;
  /** How many of the latest attempts in a row ended with their worker's death. */
  readonly interruptions?: number;
  readonly reason?: Reason;
  readonly progress?: Progress;
}

/** A unit of durable work, as JSON data. A later format may add to these fields, and keeps them. */
export interface Job {
  readonly version: number;
  readonly id: string;
  readonly kind: string;
  readonly priority: Priority;
  readonly createdAt: number;
  /** A digest of the idempotency key. */
  readonly key?: string;
  readonly mail?: MailSummary;
  readonly status: JobStatus;
  /** Absent in listings, and once a finished job has lost its body. */
  readonly payload?: unknown;
}

const digest = (text: string): string => createHash('sha256').update(text).digest('hex');

/** Ids start with a digest of the Message-ID, so that a store needs no second index to find a mail by it. */
export const idPrefixOf = (messageId: string): string => `${digest(messageId).slice(0, 12)}-`;

export const createJobId = (messageId: string = randomUUID()): string =>
  idPrefixOf(messageId) + randomUUID().slice(-12);

export const isJobId = (text: string): boolean => /^[0-9a-f]{12}-[0-9a-f]{12}$/.test(text);

interface NewJob extends Pick<Job, 'kind' | 'payload' | 'mail'> {
  readonly priority?: Priority;
  readonly sendAt?: Date;
  readonly expiresInMs?: number;
  readonly idempotencyKey?: string;
}

export function createJob({ kind, payload, mail, ...options }: NewJob): Job {
  const { priority = 3, sendAt, expiresInMs, idempotencyKey } = options;
  const createdAt = Date.now();
  const dueAt = sendAt?.getTime() ?? createdAt;
  return {
    version: JOB_VERSION,
    id: createJobId(mail?.messageId),
    kind,
    priority,
    createdAt,
    key: idempotencyKey === undefined ? undefined : digest(JSON.stringify([kind, idempotencyKey])),
    mail,
    status: {
      dueAt: Math.max(dueAt, createdAt),
      runAt: Math.max(dueAt, createdAt),
      expiresAt: expiresInMs === undefined ? undefined : Math.min(Math.ceil(dueAt + expiresInMs), 8.64e15),
      attempts: 0,
    },
    payload,
  };
}

/** What a broker delivered, as a job. Anyone can publish there, so foreign data is wrapped and kept. */
export function asJob(data: unknown, id: string): Job {
  const job: Partial<Job> = Object(data);
  const isNamed =
    typeof job.version === 'number' && typeof job.id === 'string' && typeof job.kind === 'string';
  const hasPlace = PRIORITIES.some((each) => each === job.priority) && Number.isFinite(job.status?.runAt);
  if (isNamed && hasPlace) return job as Job;
  const foreign = createJob({ kind: UNREADABLE, payload: data });
  return { ...foreign, id };
}

/** The value of JSON text, or else the text itself. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}
