import { checkVersion, FORMAT_VERSION } from '../store/version.js';
import type { DeliveryEvent } from './event.js';

const LARGEST_KEPT_PAYLOAD = 32_000;

/** An event as JSON data, for a queued job or the list of recent events. */
export const toStored = (event: DeliveryEvent): object => ({
  version: FORMAT_VERSION,
  ...event,
  time: event.time.toISOString(),
});

export function fromStored(stored: unknown): DeliveryEvent {
  const { version, ...event } = stored as DeliveryEvent & { version: unknown };
  checkVersion(version, 'A stored delivery event');
  return { ...event, time: new Date(event.time) };
}

/** An entry in the list of recent events. A large payload is left out, so that the list stays small. */
export function toRecentEntry(event: DeliveryEvent): string {
  const json = JSON.stringify(toStored(event));
  return json.length <= LARGEST_KEPT_PAYLOAD ? json : JSON.stringify(toStored({ ...event, raw: null }));
}
