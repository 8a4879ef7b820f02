/** Starts something on its usual port, or on any free one when that is taken. */
export const onPreferredPort = <Started>(
  port: number,
  start: (port: number) => Promise<Started>,
): Promise<Started> => start(port).catch(() => start(0));
