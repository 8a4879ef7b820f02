import { webhookError } from '../errors.js';

/** The raw bytes of a request. It stops reading as soon as they pass the limit. */
export async function readBody(request: Request, maxBytes: number): Promise<Uint8Array> {
  const tooLarge = () =>
    webhookError(
      'webhook_too_large',
      `The body is larger than ${maxBytes} bytes. Send less, or raise "maxBodyBytes".`,
    );
  if (request.bodyUsed) {
    throw webhookError(
      'webhook_body_consumed',
      'The body was read before it got here, and a signature holds only for the raw bytes. Mount the handler ahead of any body parser, such as express.json().',
    );
  }
  if (Number(request.headers.get('content-length')) > maxBytes) throw tooLarge();
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    // Cancelling the stream would, under some servers, close the socket before the answer is written.
    for await (const chunk of request.body?.values({ preventCancel: true }) ?? []) {
      size += chunk.length;
      if (size > maxBytes) break;
      chunks.push(chunk);
    }
  } catch (cause) {
    throw webhookError('webhook_invalid', 'The body broke off before its end.', cause);
  }
  if (size > maxBytes) throw tooLarge();
  return Buffer.concat(chunks);
}
