export const isHexColor = (value: unknown): value is string =>
  typeof value === 'string' && /^#(?:[\da-f]{3}){1,2}$/i.test(value);

function channels(color: string): number[] {
  const digits = color.length === 4 ? color.replace(/\w/g, '$&$&') : color;
  return [1, 3, 5].map((at) => Number.parseInt(digits.slice(at, at + 2), 16));
}

function luminance(color: string): number {
  const [red = 0, green = 0, blue = 0] = channels(color)
    .map((channel) => channel / 255)
    .map((share) => (share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** The WCAG contrast ratio, from 1 to 21. Text needs 4.5. */
export function contrast(a: string, b: string): number {
  const [first, second] = [luminance(a) + 0.05, luminance(b) + 0.05];
  return Math.max(first / second, second / first);
}

function mix(from: string, to: string, share: number): string {
  const target = channels(to);
  const mixed = channels(from).map(
    (channel, index) => channel + ((target[index] as number) - channel) * share,
  );
  return `#${mixed.map((channel) => Math.round(channel).toString(16).padStart(2, '0')).join('')}`;
}

/** White where it is legible on this background, else black. One of the two always is. */
export const textOn = (background: string): string =>
  !isHexColor(background) || contrast('#ffffff', background) >= 4.5 ? '#ffffff' : '#000000';

/** The colour, moved towards black or white just far enough to stand out from the background. */
export function legibleOn(background: string, color: string, ratio = 4.5): string {
  const limit = textOn(background);
  for (let share = 0; share < 1; share += 0.05) {
    const candidate = mix(color, limit, share);
    if (contrast(candidate, background) >= ratio) return candidate;
  }
  return limit;
}
