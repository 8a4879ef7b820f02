import { readFileSync } from 'node:fs';
import Ajv from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { expect, test } from 'vitest';
import { describeWithReference, referencePath } from '#support/requires';
import { connect } from '../../packages/transport-api/test/support/provider.js';
import { SAMPLE } from './sample.js';

const BARE = Object.fromEntries(
  ['cc', 'bcc', 'replyTo', 'html', 'headers', 'attachments', 'tags', 'metadata'].map((field) => [
    field,
    null,
  ]),
);
const MAILS = {
  'every field': {},
  'only a text': BARE,
  'only a file': { text: null, html: null },
  'Bcc alone': { to: null, cc: null, bcc: ['a@example.org', 'b@example.org'] },
  'repeats and lists': { tags: ['a', 'a'], replyTo: ['a@example.com', 'b@example.com', 'a@example.com'] },
  'a reply with an invitation': { inReplyTo: '<1@example.com>', priority: 1, icalEvent: 'BEGIN:VCALENDAR' },
  'every option': {
    providerOptions: {
      resend: { scheduledAt: '2030-01-01T00:00:00.000Z', topicId: 'news' },
      sendgrid: {
        trackOpens: true,
        trackClicks: true,
        sendAt: 1_900_000_000,
        batchId: 'b',
        asmGroupId: 3,
        ipPool: 'shop',
        bypassListManagement: true,
      },
    },
  },
};

/** The published schemas allow any further key, so a misspelt one of ours would pass. */
const closed = (_key, value) =>
  value?.type === 'object' && value.properties ? { additionalProperties: false, ...value } : value;

describeWithReference("requests match the provider's OpenAPI schema", () => {
  for (const [provider, pointer, query] of [
    ['resend', 'components/schemas/SendEmailRequest', ''],
    ['sendgrid', 'components/requestBodies/PostMailSend/content/application~1json/schema', 'sandbox=true'],
  ]) {
    const document = JSON.parse(
      readFileSync(referencePath('provider-data/openapi', `${provider}-send.json`), 'utf8'),
      closed,
    );
    const ajv = addFormats(new Ajv({ strict: false, allErrors: true })).addSchema(document, provider);
    const validate = ajv.compile({ $ref: `${provider}#/${pointer}` });

    test.each(Object.entries(MAILS))(`${provider}: %s`, async (_, fields) => {
      const { send, requests } = await connect(`${provider}+api`, { query });
      await send({ ...SAMPLE, ...fields });
      for (const { url, body } of requests) {
        expect(Object.keys(document.paths)).toContain(url);
        expect(validate(body), ajv.errorsText(validate.errors)).toBe(true);
        expect(validate({ ...body, subjekt: 'Test' })).toBe(false);
      }
    });
  }
});
