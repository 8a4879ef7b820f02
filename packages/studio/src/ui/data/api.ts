/** A value as it comes out of JSON. */
export type Json<Value> = Value extends Date
  ? string
  : Value extends object
    ? { [Key in keyof Value]: Json<Value[Key]> }
    : Value;

type Query = Readonly<Record<string, string | number | undefined>>;

export class ApiError extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

/** A path in which every value is escaped. */
export const path = (parts: TemplateStringsArray, ...values: (string | number)[]): string =>
  String.raw({ raw: parts }, ...values.map((value) => encodeURIComponent(value)));

export function withQuery(route: string, query: Query): string {
  const given = Object.entries(query).filter(([, value]) => value !== undefined && value !== '');
  return given.length > 0 ? `${route}?${new URLSearchParams(given as [string, string][])}` : route;
}

export const urlOf = (route: string): string => `${document.body.dataset.base}/api${route}`;

export async function request(method: string, route: string, body?: unknown, signal?: AbortSignal) {
  const json =
    method === 'GET' ? {} : { headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) };
  const response = await fetch(urlOf(route), { method, signal, redirect: 'manual', ...json }).catch(() => {
    throw new ApiError('offline', 'The studio does not answer. Check that it is still running.');
  });
  if (response.ok) return response;
  // An answer that is not ours comes from the app's `authorize`, or from a proxy.
  const { error } = await response.json().catch(() => ({}));
  if (error?.code) throw new ApiError(error.code, error.message);
  if (response.status >= 500)
    throw new ApiError('unexpected', `The server failed with status ${response.status}.`);
  throw new ApiError('forbidden', 'The request was refused. You may have to sign in again.');
}

export const api = async <Answer = unknown>(...args: Parameters<typeof request>): Promise<Json<Answer>> =>
  (await request(...args)).json();
