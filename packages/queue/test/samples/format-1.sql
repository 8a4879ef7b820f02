-- A queue file in format 1. Every later release must read it, so it never changes.
BEGIN TRANSACTION;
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
INSERT INTO "queue_jobs" VALUES(1,'e6beeac49c82-6f79b66343a7','5cc044ca7b010932bca20d7152e3716e2a3e0a880de5b5bf41c2b7640d4190fb','pending',2,1797845975770,NULL,0,1,'{"version":1,"id":"e6beeac49c82-6f79b66343a7","kind":"mail","priority":2,"createdAt":1797845974730,"key":"5cc044ca7b010932bca20d7152e3716e2a3e0a880de5b5bf41c2b7640d4190fb","mail":{"messageId":"<sample@example.com>","type":"order.shipped","subject":"Grüße","to":["ada@example.com","bob@example.com"]},"status":{"dueAt":1797845974730,"runAt":1797845975770,"attempts":1,"progress":{"sent":{"status":"sent","messageId":"<sample@example.com>","accepted":["ada@example.com"],"rejected":[]},"rejected":[],"deferred":[{"address":"bob@example.com","code":"452","reason":"Mailbox full","retryable":true}]},"reason":{"code":"deferred","message":"Deferred: bob@example.com (Mailbox full)."}}}');
INSERT INTO "queue_jobs" VALUES(2,'493508f7383b-fc046a525401',NULL,'pending',3,1797845975033,NULL,0,1,'{"version":1,"id":"493508f7383b-fc046a525401","kind":"event","priority":3,"createdAt":1797845975033,"status":{"dueAt":1797845975033,"runAt":1797845975033,"attempts":0}}');
CREATE TABLE queue_payloads (seq INTEGER PRIMARY KEY, payload TEXT NOT NULL, html TEXT, text TEXT);
INSERT INTO "queue_payloads" VALUES(1,'{"message":{"version":1,"message":{"messageId":"<sample@example.com>","date":"2026-12-21T09:39:34.699Z","generated":["date"],"from":[{"address":"shop@example.com"}],"to":[{"address":"ada@example.com","name":"Ada"},{"address":"bob@example.com"}],"envelope":{"from":"shop@example.com","to":["ada@example.com","bob@example.com"]},"subject":"Grüße","attachments":[{"filename":"a.bin","contentDisposition":"attachment","content":"AP8=","encoding":"base64"}],"metadata":{},"providerOptions":{},"type":"order.shipped"}},"seals":[]}','<p>Hello</p>','Hello');
INSERT INTO "queue_payloads" VALUES(2,'{"id":7}',NULL,NULL);
CREATE TABLE queue_starts (at INTEGER NOT NULL);
CREATE TABLE queue_version (version INTEGER NOT NULL);
INSERT INTO "queue_version" VALUES(1);
CREATE INDEX queue_jobs_order ON queue_jobs (state, rank, at);
CREATE UNIQUE INDEX queue_jobs_key ON queue_jobs (key) WHERE key IS NOT NULL;
CREATE INDEX queue_jobs_bodies ON queue_jobs (at) WHERE state = 'done' AND has_payload = 1;
CREATE TRIGGER queue_jobs_delete AFTER DELETE ON queue_jobs BEGIN
  DELETE FROM queue_payloads WHERE seq = old.seq;
END;
CREATE INDEX queue_starts_at ON queue_starts (at);
COMMIT;
