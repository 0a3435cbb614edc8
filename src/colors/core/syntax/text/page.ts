import type { Cut, EndsAt } from '../rereader';
import { endOfElement, nextTag, readTag } from './markup';
import type { Regions } from './regions';
import { readScript, scriptLookBack } from './script';

/** Prose mentions "<style>" without ever closing it. */
export const withoutCodeSpans = (markdown: string): string =>
  markdown.replace(/`[^`\n]{1,200}`/g, (span) => ' '.repeat(span.length));

/** Reads markup with the scripts in it. `markup` is the text, or a copy with parts blanked out. */
export function readPage(markup: string, text: string, regions: Regions, from: Cut, endsAt: EndsAt): void {
  let hasEnded = false;
  function readInScript(start: number, end: number, position: number): void {
    readScript(text.slice(start, end), start, regions, position - start, (at) => {
      hasEnded = at >= scriptLookBack && endsAt(start + at, true);
      return hasEnded;
    });
  }

  let position = from.position;
  if (from.isInScript) {
    position = endOfElement(markup, 'script', from.position);
    readInScript(from.position - scriptLookBack, position, from.position);
  }
  while (!hasEnded) {
    const at = nextTag(markup, position);
    if (at < 0 || endsAt(at)) return;
    const { end, script } = readTag(markup, at, 0, regions);
    if (script) readInScript(...script, script[0]);
    position = end;
  }
}
