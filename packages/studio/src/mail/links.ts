/** A URL in plain text, without the punctuation that follows it. The pages use this too. */
export const URL_IN_TEXT = /(https?:\/\/[^\s<>"]*[^\s<>".,;:!?)\]])/g;
