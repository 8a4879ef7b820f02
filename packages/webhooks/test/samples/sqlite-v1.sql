CREATE TABLE webhook_format (version INTEGER NOT NULL);
CREATE TABLE webhook_suppressions (
  address TEXT NOT NULL, category TEXT NOT NULL, created_at INTEGER NOT NULL, entry TEXT NOT NULL,
  PRIMARY KEY (address, category)
) WITHOUT ROWID;
CREATE INDEX webhook_suppressions_by_age ON webhook_suppressions (created_at);
CREATE TABLE webhook_marks (
  key TEXT PRIMARY KEY, value TEXT NOT NULL, expires_at INTEGER NOT NULL
) WITHOUT ROWID;
CREATE INDEX webhook_marks_by_expiry ON webhook_marks (expires_at);
CREATE TABLE webhook_events (position INTEGER PRIMARY KEY, entry TEXT NOT NULL);
CREATE TABLE webhook_sent (message_id TEXT NOT NULL, mail TEXT NOT NULL, expires_at INTEGER NOT NULL);
CREATE INDEX webhook_sent_by_id ON webhook_sent (message_id);
CREATE INDEX webhook_sent_by_expiry ON webhook_sent (expires_at);

INSERT INTO webhook_format VALUES (1);
INSERT INTO webhook_suppressions VALUES ('gone@example.org', '', 1767323045000, '{"address":"gone@example.org","cause":"bounced","note":"550 No such user","messageId":"<1@example.com>","createdAt":"2026-01-02T03:04:05.000Z"}');
INSERT INTO webhook_suppressions VALUES ('other@example.org', 'news', 1767323045000, '{"address":"other@example.org","category":"news","cause":"unsubscribed","createdAt":"2026-01-02T03:04:05.000Z"}');
INSERT INTO webhook_marks VALUES ('event:3jNJQSdm2WUmSqqUuuu4-y6n4Cq', 'seen', 4102444800000);
INSERT INTO webhook_events VALUES (1, '{"version":1,"id":"3jNJQSdm2WUmSqqUuuu4-y6n4Cq","type":"bounced","hard":true,"provider":"postmark","providerEvent":"Bounce","recipient":"reader@example.org","time":"2026-01-02T03:04:05.000Z","providerId":"id-1","tags":[],"metadata":{},"raw":{"RecordType":"Bounce","Type":"HardBounce","ID":1,"MessageID":"id-1","Email":"reader@example.org","BouncedAt":"2026-01-02T03:04:05Z"},"confirmed":true}');
INSERT INTO webhook_sent VALUES ('<2@example.com>', '{"recipients":["reader@example.org"],"tags":["receipt"],"metadata":{"order":"7"}}', 4102444800000);
