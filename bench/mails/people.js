export const FROM = 'shop@example.com';

/** Each mail has a number, and the sink tells from the recipient what it should hold. */
export const addressOf = (id, nth = 0) => `reader-${id}-${nth}@example.com`;

export const idOf = (address) => Number(address.split('-')[1]);
