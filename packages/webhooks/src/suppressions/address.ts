import { parseAddresses } from '@mailwright/core';
import { fieldError } from '@mailwright/core/toolkit';

/** The list's spelling of a checked address. Providers report in lower case, so case cannot count. */
export const listKey = (address: string): string => address.toLowerCase().normalize('NFC');

/** One address as a person typed it, in the list's spelling. */
export function readAddress(input: string): string {
  const [first, second] = parseAddresses(input);
  if (!first || second) throw fieldError('invalid_address', 'address', 'give exactly one address.');
  return listKey(first.address);
}

/** The bare address in a provider's or a report's text, or undefined when it is not exactly one. */
export function addressIn(text: string | undefined): string | undefined {
  if (!text || text.length > 1000) return undefined;
  try {
    const [first, second] = parseAddresses(text);
    return second ? undefined : first?.address;
  } catch {
    return undefined;
  }
}
