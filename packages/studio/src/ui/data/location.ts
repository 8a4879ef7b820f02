import { useSyncExternalStore } from 'react';

function subscribe(listener: () => void): () => void {
  addEventListener('hashchange', listener);
  return () => removeEventListener('hashchange', listener);
}

function decode(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}

/** The page, and what is open in it: `#/inbox/<id>`. */
export function useLocation(): { page?: string; id?: string } {
  const [, page, id] = useSyncExternalStore(subscribe, () => location.hash).split('/');
  return { page, id: id ? decode(id) : undefined };
}

export const linkTo = (page: string, id?: string): string =>
  `#/${page}${id ? `/${encodeURIComponent(id)}` : ''}`;

export function goTo(page: string, id?: string): void {
  location.hash = linkTo(page, id);
}
