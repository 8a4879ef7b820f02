import { createServer } from 'node:http';

async function parseBody(bytes, type = '') {
  if (type.startsWith('multipart/'))
    return new Response(bytes, { headers: { 'content-type': type } }).formData();
  return bytes.length > 0 ? JSON.parse(bytes.toString()) : undefined;
}

/**
 * An HTTP server on loopback that keeps each request as `{ url, headers, bytes, body }`. `answer` gives
 * `{ status, headers, body }`, or nothing when it deals with the response itself.
 */
export async function startServer(answer) {
  const requests = [];
  const server = createServer(async (incoming, response) => {
    const { url, headers } = incoming;
    const bytes = await incoming.toArray().then(Buffer.concat, () => undefined);
    if (!bytes) return;
    const request = { url, headers, bytes, body: await parseBody(bytes, headers['content-type']) };
    requests.push(request);
    const reply = await answer(request, response);
    if (!reply) return;
    const isJson = typeof reply.body === 'object';
    response.writeHead(reply.status ?? 200, {
      ...(isJson && { 'content-type': 'application/json' }),
      ...reply.headers,
    });
    response.end(isJson ? JSON.stringify(reply.body) : reply.body);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    requests,
    url: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.closeAllConnections();
      return new Promise((resolve) => server.close(resolve));
    },
  };
}
