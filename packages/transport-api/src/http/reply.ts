/** A provider's answer. Its body may be anything: a proxy in between has its own ideas. */
export interface Reply {
  readonly status: number;
  readonly ok: boolean;
  readonly headers: Headers;
  readonly text: string;
  /** Undefined when the body is not JSON. */
  readonly json: unknown;
}

type Path = readonly (string | number)[];

const LONGEST_BODY = 1024 * 1024;

async function readBody(response: Response): Promise<string> {
  const reader = response.body?.getReader();
  if (!reader) return '';
  const decoder = new TextDecoder();
  let text = '';
  try {
    while (text.length < LONGEST_BODY) {
      const { done, value } = await reader.read();
      if (done) return text;
      text += decoder.decode(value, { stream: true });
    }
    await reader.cancel();
  } catch {
    // The status has arrived, and says more than the broken line does.
  }
  // Half a body can end in half a key, which redaction would miss.
  return '';
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export async function readReply(response: Response): Promise<Reply> {
  const { status, ok, headers } = response;
  const text = await readBody(response);
  return { status, ok, headers, text, json: parseJson(text) };
}

export function valueAt(json: unknown, ...path: Path): unknown {
  return path.reduce((value, key) => (value as Record<string, unknown> | null | undefined)?.[key], json);
}

/** The string at a path, unless it is missing, empty or something else. */
export function textAt(json: unknown, ...path: Path): string | undefined {
  const value = valueAt(json, ...path);
  return typeof value === 'string' && value !== '' ? value : undefined;
}

export function listAt(json: unknown, ...path: Path): unknown[] {
  const value = valueAt(json, ...path);
  return Array.isArray(value) ? value : [];
}
