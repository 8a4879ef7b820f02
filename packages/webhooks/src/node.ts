import type { IncomingMessage, ServerResponse } from 'node:http';

/** Express and its like put what a body parser has read in `body`. */
type NodeRequest = IncomingMessage & { readonly body?: unknown; readonly originalUrl?: string };

async function toRequest(incoming: NodeRequest, chunks: AsyncIterator<Uint8Array>): Promise<Request> {
  const { method = 'GET', rawHeaders } = incoming;
  // Only the path and the query count, so the Host header is not trusted with the rest.
  const url = `http://localhost/${(incoming.originalUrl ?? incoming.url ?? '').replace(/^\//, '')}`;
  const headers = new Headers();
  for (let index = 0; index < rawHeaders.length; index += 2) {
    const [name = '', value = ''] = rawHeaders.slice(index, index + 2);
    if (!name.startsWith(':')) headers.append(name, value);
  }
  if (method === 'GET' || method === 'HEAD') return new Request(url, { method, headers });
  if (incoming.body instanceof Uint8Array)
    return new Request(url, { method, headers, body: incoming.body as Uint8Array<ArrayBuffer> });
  if (incoming.readableDidRead) {
    // A parser took the bytes. The request says so as a Web request does, to a handler that needs them.
    const used = new Request(url, { method, headers, body: '' });
    await used.arrayBuffer();
    return used;
  }
  const body = new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        const { done, value } = await chunks.next();
        if (done) controller.close();
        else controller.enqueue(value);
      },
    },
    { highWaterMark: 0 },
  );
  return new Request(url, { method, headers, body, duplex: 'half' } as RequestInit);
}

/** Turns `handle` into a listener for node:http, which Express takes too. */
export function toNodeHandler(
  handle: (request: Request) => Promise<Response>,
): (request: IncomingMessage, response: ServerResponse) => Promise<void> {
  return async (incoming, outgoing) => {
    const chunks = incoming.iterator({ destroyOnReturn: false });
    // A Web request cannot stand for some that Node accepts, such as TRACE.
    const response = await toRequest(incoming, chunks).then(
      handle,
      () => new Response(null, { status: 400 }),
    );
    const body = Buffer.from(await response.arrayBuffer());
    outgoing.writeHead(response.status, Object.fromEntries(response.headers)).end(body);
    // What was not read is thrown away, so that the sender gets to see the answer.
    await chunks.return?.();
    incoming.resume();
  };
}
