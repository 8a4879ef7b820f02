import { contentOf, declaresHtml, partsOf, withAbsoluteUrls } from '../array/body.js';
import type { FormattedMessage, LegacyMessage } from '../array/message.js';
import type { Backend } from './backend.js';

/** Runs a back end's `format`, or the default one, which keeps HTML. */
export async function format(
  backend: Backend | undefined,
  message: LegacyMessage,
  siteUrl: string | undefined,
): Promise<FormattedMessage> {
  if (!backend?.format) {
    const { html, text = '' } = contentOf(partsOf(message), declaresHtml(message), siteUrl);
    return Object.assign(message, { body: html ?? text });
  }
  message.body = partsOf(message).map((part) => withAbsoluteUrls(part, siteUrl));
  const returned = await backend.format(message);
  return (
    typeof returned === 'object' && returned && 'body' in returned ? returned : message
  ) as FormattedMessage;
}
