import { ChevronLeft, ChevronRight, CircleAlert, Info, type LucideIcon, TriangleAlert } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { number } from '../data/format.js';

export type Tone = 'neutral' | 'accent' | 'good' | 'warn' | 'bad';

export function Badge({ tone = 'neutral', children }: { tone?: Tone; children: ReactNode }) {
  return <span className={`badge ${tone}`}>{children}</span>;
}

interface ButtonProps extends ComponentProps<'button'> {
  readonly icon?: LucideIcon;
  /** Names a button that shows only its icon. */
  readonly label?: string;
}

export function Button({ icon: Icon, label, className = '', children, ...rest }: ButtonProps) {
  const kind = children ? 'button' : 'button icon';
  return (
    <button type="button" className={`${kind} ${className}`} aria-label={label} title={label} {...rest}>
      {Icon && <Icon aria-hidden />}
      {children}
    </button>
  );
}

const NOTICE_ICONS = { accent: Info, warn: TriangleAlert, bad: CircleAlert };

export function Notice({
  tone = 'bad',
  children,
}: {
  tone?: keyof typeof NOTICE_ICONS;
  children: ReactNode;
}) {
  const Icon = NOTICE_ICONS[tone];
  return (
    <div className={`notice ${tone}`} role={tone === 'bad' ? 'alert' : 'status'}>
      <Icon aria-hidden />
      <div>{children}</div>
    </div>
  );
}

interface EmptyProps {
  readonly icon: LucideIcon;
  readonly title: string;
  readonly code?: string;
  readonly children?: ReactNode;
}

export function Empty({ icon: Icon, title, code, children }: EmptyProps) {
  return (
    <div className="empty">
      <span className="empty-icon">
        <Icon aria-hidden />
      </span>
      <h2>{title}</h2>
      {children && <p>{children}</p>}
      {code && <pre>{code}</pre>}
    </div>
  );
}

const CLOCK = new Intl.DateTimeFormat(undefined, { timeStyle: 'short' });
const DAY = new Intl.DateTimeFormat(undefined, { month: 'short', day: 'numeric' });
const FULL = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'medium' });

export function Time({ at, full }: { at: string; full?: boolean }) {
  const date = new Date(at);
  const short = date.toDateString() === new Date().toDateString() ? CLOCK : DAY;
  return (
    <time dateTime={at} title={FULL.format(date)}>
      {(full ? FULL : short).format(date)}
    </time>
  );
}

export const PAGE_SIZE = 50;

export function Pager({
  offset,
  total,
  onChange,
}: {
  offset: number;
  total: number;
  onChange(offset: number): void;
}) {
  if (total <= PAGE_SIZE && offset === 0) return null;
  const end = Math.min(offset + PAGE_SIZE, total);
  return (
    <div className="pager">
      <span>
        {number(Math.min(offset + 1, total))}–{number(end)} of {number(total)}
      </span>
      <Button
        icon={ChevronLeft}
        label="Previous page"
        disabled={offset === 0}
        onClick={() => onChange(offset - PAGE_SIZE)}
      />
      <Button icon={ChevronRight} label="Next page" disabled={end >= total} onClick={() => onChange(end)} />
    </div>
  );
}

export function Table({ columns, children }: { columns: readonly string[]; children: ReactNode }) {
  return (
    <div className="card table">
      <table>
        <thead>
          <tr>
            {columns.map((name) => (
              <th key={name} scope="col">
                <span className={name === 'Actions' ? 'unseen' : undefined}>{name}</span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>{children}</tbody>
      </table>
    </div>
  );
}

/** A region that scrolls, which the keyboard must be able to reach. */
export function Scroller({ label, children }: { label: string; children: ReactNode }) {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: Safari scrolls only what can take the focus
    <section className="scroller" aria-label={label} tabIndex={0}>
      {children}
    </section>
  );
}
