// The module itself is written by scripts/bundle-ui.js.
export const script: string;
export const styles: string;
/** A digest of both, which lets browsers keep them for good. */
export const digest: string;
