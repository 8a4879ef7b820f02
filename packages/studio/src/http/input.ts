import { configError } from '@mailwright/core/toolkit';
import type { Context } from 'hono';
import * as v from 'valibot';

const MAX_BODY_MB = 5;

export const optionalText = v.optional(v.string('must be text'));

/** A whole number in a query. */
export const count = (fallback: number) =>
  v.optional(
    v.pipe(v.string(), v.regex(/^\d{1,9}$/, 'must be a whole number'), v.transform(Number)),
    `${fallback}`,
  );

type Output<Entries extends v.ObjectEntries> = v.InferOutput<v.StrictObjectSchema<Entries, undefined>>;

function read<Entries extends v.ObjectEntries>(entries: Entries, data: unknown): Output<Entries> {
  const schema = v.strictObject(entries, ({ expected, path }) => {
    if (!path) return 'must be an object';
    return expected === 'never' ? `is unknown. Use: ${Object.keys(entries).join(', ')}` : 'is missing';
  });
  const result = v.safeParse(schema, data);
  if (result.success) return result.output;
  const [issue] = result.issues;
  throw configError('invalid_request', `"${v.getDotPath(issue) ?? 'body'}" ${issue.message}.`);
}

export const readQuery = <Entries extends v.ObjectEntries>(
  { req }: Context,
  entries: Entries,
): Output<Entries> => read(entries, req.query());

async function readJson(request: Request): Promise<unknown> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of request.body ?? []) {
    size += chunk.length;
    if (size > MAX_BODY_MB * 1024 * 1024)
      throw configError('request_too_large', `A request may have ${MAX_BODY_MB} MB. Send less.`);
    chunks.push(chunk);
  }
  try {
    return JSON.parse(Buffer.concat(chunks).toString() || '{}');
  } catch {
    throw configError('invalid_request', 'The body is not JSON.');
  }
}

export const readBody = async <Entries extends v.ObjectEntries>(
  { req }: Context,
  entries: Entries,
): Promise<Output<Entries>> => read(entries, await readJson(req.raw));
