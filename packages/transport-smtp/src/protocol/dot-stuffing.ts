const DOT = 0x2e;
const LINE_THEN_DOT = Buffer.from('\n.');
const END = Buffer.from('\r\n.\r\n');
const END_AFTER_LINE = END.subarray(2);

/** Small enough for a slow upload to show progress within the time-out, large enough to write quickly. */
export const PART_BYTES = 256 * 1024;

/**
 * The bytes from `start`, up to `PART_BYTES` of them, as they go after DATA; the last part ends with the
 * final dot. Nothing is copied: the pieces are views, which overlap at each dot that must be doubled.
 */
export function stuffedPart(message: Buffer, start: number): Buffer[] {
  const part = message.subarray(start, start + PART_BYTES);
  const pieces: Buffer[] = [];
  if (part[0] === DOT && (start === 0 || message[start - 1] === 0x0a)) pieces.push(part.subarray(0, 1));
  let from = 0;
  for (let at = part.indexOf(LINE_THEN_DOT); at >= 0; at = part.indexOf(LINE_THEN_DOT, from)) {
    pieces.push(part.subarray(from, at + 2));
    from = at + 1;
  }
  pieces.push(part.subarray(from));
  if (start + PART_BYTES >= message.length) {
    pieces.push(message.at(-2) === 0x0d && message.at(-1) === 0x0a ? END_AFTER_LINE : END);
  }
  return pieces;
}
