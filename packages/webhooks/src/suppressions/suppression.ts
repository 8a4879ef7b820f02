/** One reason not to mail an address. An address has at most one for all mail, and one for each category. */
export interface Suppression {
  /** In lower case, with its domain in punycode. */
  readonly address: string;
  /** Absent when it covers all mail. */
  readonly category?: string;
  readonly cause: 'bounced' | 'complained' | 'unsubscribed' | 'manual';
  /** The reason that the bounce gave, or the note of whoever added it. */
  readonly note?: string;
  /** The mail that bounced or was complained of. */
  readonly messageId?: string;
  readonly createdAt: Date;
}

/** The suppression list. Addresses match whatever their letter case. */
export interface Suppressions {
  /** A page of entries, newest first. `limit` defaults to 100. */
  list(page?: { readonly limit?: number; readonly offset?: number }): Promise<Suppression[]>;
  count(): Promise<number>;
  /** Every entry of one address, the one for all mail first. */
  find(address: string): Promise<Suppression[]>;
  /** Stops all mail to an address, or one category. An entry that is already there stays, and is returned. */
  add(
    address: string,
    options?: { readonly category?: string; readonly note?: string },
  ): Promise<Suppression>;
  /** Removes the entry for all mail, or the one for a category, and says whether it was there. */
  remove(address: string, options?: { readonly category?: string }): Promise<boolean>;
}
