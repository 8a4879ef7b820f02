export const SCHEMA_VERSION = 1;

/**
 * `state` is pending, active, done or dead. `at` is when a pending job is due, when an active one's
 * lease ends, or when it finished. `rank` is the priority while it is pending, and 0 after that.
 * So one index finds the next job, lapsed leases and old jobs, each with a seek.
 * Payloads lie apart, so that a change of state never rewrites a mail.
 */
export const SCHEMA = `
CREATE TABLE queue_version (version INTEGER NOT NULL);
INSERT INTO queue_version VALUES (${SCHEMA_VERSION});
CREATE TABLE queue_jobs (
  seq INTEGER PRIMARY KEY,
  id TEXT NOT NULL UNIQUE,
  key TEXT,
  state TEXT NOT NULL,
  rank INTEGER NOT NULL,
  at INTEGER NOT NULL,
  worker TEXT,
  interrupted INTEGER NOT NULL DEFAULT 0,
  has_payload INTEGER NOT NULL DEFAULT 1,
  job TEXT NOT NULL
);
CREATE INDEX queue_jobs_order ON queue_jobs (state, rank, at);
CREATE UNIQUE INDEX queue_jobs_key ON queue_jobs (key) WHERE key IS NOT NULL;
CREATE INDEX queue_jobs_bodies ON queue_jobs (at) WHERE state = 'done' AND has_payload = 1;
CREATE TABLE queue_payloads (seq INTEGER PRIMARY KEY, payload TEXT NOT NULL, html TEXT, text TEXT);
CREATE TRIGGER queue_jobs_delete AFTER DELETE ON queue_jobs BEGIN
  DELETE FROM queue_payloads WHERE seq = old.seq;
END;
CREATE TABLE queue_starts (at INTEGER NOT NULL);
CREATE INDEX queue_starts_at ON queue_starts (at);
`;
