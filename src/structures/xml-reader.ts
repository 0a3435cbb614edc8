import type { Fault } from './fault';
import type { Observer } from './observer';

export interface XmlEvent {
  readonly type: 'start' | 'end' | 'text' | 'comment';
  /** The element's name, or the content. */
  readonly text: string;
  readonly at: number;
  readonly end: number;
}

/** What the reader passes over without an event. */
export interface SkipEvent {
  type: 'skip';
  what: 'comment' | 'declaration' | 'white space';
  at: number;
  end: number;
}

const name = String.raw`[\p{L}_:][\p{L}\p{N}_:.-]*`;
const tagStart = new RegExp(`<(/?)(${name})`, 'uy');
const attribute = new RegExp(String.raw`\s+${name}\s*=\s*(?:"[^"<]*"|'[^'<]*')`, 'uy');
const tagEnd = /\s*(\/?)>/y;
const entities = new Map(Object.entries({ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }));
const sections = [
  { opener: '<!--', closer: '-->', type: 'comment' },
  { opener: '<![CDATA[', closer: ']]>', type: 'text' },
  { opener: '<?', closer: '?>', type: undefined },
  { opener: '<!', closer: '>', type: undefined },
] as const;

function readEntity(entity: string): string | undefined {
  const code = /^#\d+$|^#x[\da-f]+$/i.test(entity) ? Number(`0${entity.slice(1)}`) : undefined;
  return code !== undefined && code <= 0x10ffff ? String.fromCodePoint(code) : entities.get(entity);
}

/** A pull parser: it reads no further than the event that is asked for. Entities of a DTD are never expanded. */
export class XmlReader {
  readonly open: XmlEvent[] = [];
  private position = 0;
  private selfClosed = false;

  constructor(
    private readonly source: string,
    private readonly keepsComments: boolean,
    private readonly observer?: Observer<SkipEvent>,
  ) {}

  /** Undefined at the end. */
  next(): XmlEvent | Fault | undefined {
    if (this.selfClosed) {
      this.selfClosed = false;
      return { ...this.open.pop()!, type: 'end' };
    }
    while (this.position < this.source.length) {
      const at = this.position;
      const event = this.readAt(at);
      if (typeof event !== 'string') return event;
      this.observer?.({ type: 'skip', what: event, at, end: this.position });
    }
    const unclosed = this.open.at(-1);
    return unclosed && { fault: `<${unclosed.text}> is never closed.`, at: unclosed.at };
  }

  private readAt(at: number): XmlEvent | Fault | 'declaration' | 'comment' | 'white space' {
    const section = sections.find(({ opener }) => this.source.startsWith(opener, at));
    if (section) return this.readSection(at, section);
    return this.source[at] === '<' ? this.readTag(at) : this.readText(at);
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.position;
    const match = pattern.exec(this.source);
    if (match) this.position = pattern.lastIndex;
    return match;
  }

  private readSection(
    at: number,
    { opener, closer, type }: (typeof sections)[number],
  ): XmlEvent | Fault | SkipEvent['what'] {
    const subset = opener === '<!' && /^[^>]*\[/.test(this.source.slice(at)) ? this.source.indexOf(']', at) : -1;
    const close = this.source.indexOf(closer, Math.max(subset, at + opener.length));
    if (close < 0) return { fault: `This "${opener}" has no "${closer}".`, at };
    this.position = close + closer.length;
    if (!type || (type === 'comment' && !this.keepsComments)) return type ?? 'declaration';
    return { type, text: this.source.slice(at + opener.length, close), at, end: this.position };
  }

  private readTag(at: number): XmlEvent | Fault {
    const [, closing, text] = this.take(tagStart) ?? [];
    if (!text) return { fault: 'This tag has no name.', at };
    while (!closing && this.take(attribute));
    const ending = this.take(tagEnd);
    if (!ending || (closing && ending[1]))
      return {
        fault: `The tag <${closing}${text} is broken: expected ${closing ? '' : 'name="value" or '}">".`,
        at: this.position,
      };
    const event: XmlEvent = { type: closing ? 'end' : 'start', text, at, end: this.position };
    const expected = this.open.at(-1)?.text;
    if (closing && expected !== text)
      return { fault: expected ? `Expected </${expected}>, not </${text}>.` : `</${text}> closes nothing.`, at };
    if (closing) this.open.pop();
    else this.open.push(event);
    this.selfClosed = ending[1] === '/';
    return event;
  }

  private readText(at: number): XmlEvent | Fault | 'white space' {
    const written = this.take(/[^<]+/y)![0];
    if (!written.trim()) return 'white space';
    const reference = /&(?:([#\w]+);)?/g;
    const bad = [...written.matchAll(reference)].find(([, entity]) => !entity || readEntity(entity) === undefined);
    if (bad) return { fault: `"${bad[0]}" is not a known entity. Write a lone "&" as "&amp;".`, at: at + bad.index };
    return {
      type: 'text',
      text: written.replace(reference, (_, entity: string) => readEntity(entity)!),
      at,
      end: this.position,
    };
  }
}
