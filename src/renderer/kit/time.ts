/** Made on first use, since loading its calendar would slow every start. */
let style: Intl.DateTimeFormat | undefined;

/** A stored time in the reader's zone, as in "21 Dec 2026, 14:05". */
export function formatTime(iso: string): string {
  style ??= new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' });
  return style.format(new Date(iso));
}
