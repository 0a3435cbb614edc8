/** "1,024". By hand, since the first use of a locale takes tens of milliseconds. */
export const groupDigits = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

/** "1 file", "1,024 files". */
export function countOf(count: number, singular: string, plural = `${singular}s`): string {
  return `${groupDigits(count)} ${count === 1 ? singular : plural}`;
}

const units = ['B', 'kB', 'MB', 'GB', 'TB', 'PB'];

/** Decimal units: "312 kB", "1.2 MB". */
export function formatBytes(bytes: number): string {
  let value = bytes;
  let unit = 0;
  for (; value >= 999.5 && unit < units.length - 1; unit++) value /= 1000;
  return `${value < 99.95 ? Number(value.toFixed(1)) : Math.round(value)} ${units[unit]}`;
}

export const byteLength = (text: string): number => new TextEncoder().encode(text).length;

export function shorten(text: string, length: number): string {
  return text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

/** Shows control characters as their Unicode pictures, and a lone surrogate as U+FFFD. */
export function showControls(text: string): string {
  return text
    .replace(/\p{Cc}/gu, (control) => (control < ' ' ? String.fromCharCode(0x2400 + control.charCodeAt(0)) : '\ufffd'))
    .replace(/[\p{Cs}\ufffe\uffff]/gu, '\ufffd');
}

export function escapeMarkdown(text: string): string {
  return showControls(text).replace(/[\\`*_[\]<>&~|#!$]/g, '\\$&');
}

/** Text for a notification or a quick pick, where `[a](b)` would become a link and `$(a)` an icon. */
export function inert(text: string): string {
  return showControls(text).replace(/([\]$])\(/g, '$1\u200b(');
}

/** A slice keeps the whole of its text alive; this copy does not. */
export const detached = (text: string): string => ` ${text}`.slice(1);
