// Reads and rewrites the calls of constructor-table.ts, where all their arguments are literals.
import { createColor, isOutsideSrgb, type Color } from '../../color/color';
import { clamp, mapChannels, spaces, type Channels } from '../../color/spaces';
import type { Occurrence } from '../model/occurrence';
import { constructors, type Constructor } from './constructor-table';
import type { Reading } from './notation';

interface Argument {
  readonly channel: string;
  /** Of its number, in the call. Of "20 / 255" that is the 20. */
  readonly start: number;
  readonly digits: string;
  readonly divisor: number;
  readonly isFloat: boolean;
}

const number = String.raw`0x[\da-f]{1,2}|\d+\.?\d*|\.\d+`;
const suffix = '(?:_?(?:f32|f64|u8)|[fdh])?';
const argument = new RegExp(
  String.raw`\s*(?:(\w+)\s*[:=]\s*)?(${number})${suffix}(?:\s*/\s*(${number})${suffix})?\s*(?:,\s*|$)`,
  'diy',
);
const labels = new Map(
  Object.entries({
    r: 'r red',
    g: 'g green',
    b: 'b blue',
    a: 'a alpha opacity',
    w: 'white',
    h: 'hue',
    s: 'saturation',
    v: 'brightness',
  }).flatMap(([channel, names]) => names.split(' ').map((name) => [name, channel] as const)),
);

/** What a row says about the arguments. */
type Signature = Omit<Constructor, 'names'>;

const dividesExactly = /\b(?:swift|r|javascript|lua)\b/;

function readArguments(call: string, row: Signature): Argument[] | undefined {
  const open = call.search(/[({]/);
  const written = call.slice(open + 1, -1);
  if (row.marker && !row.marker.test(written)) return undefined;
  const list = row.marker ? written.replace(row.marker, (marker) => ' '.repeat(marker.length)) : written;
  const found: Argument[] = [];
  for (argument.lastIndex = 0; argument.lastIndex < list.length;) {
    const match = argument.exec(list);
    if (!match) return undefined;
    const [whole, label, digits, divisor] = match;
    const channel = label ? labels.get(label.toLowerCase()) : row.order[found.length];
    const isFloat = !/^0x/i.test(digits) && /\.|\d_?[fd]/i.test(whole);
    // In most languages, one integer over another is 0.
    const isWholeDivision = divisor && !isFloat && !dividesExactly.test(row.languages);
    if (!channel || !row.order.includes(channel) || isWholeDivision) return undefined;
    found.push({ channel, start: open + 1 + match.indices![2][0], digits, divisor: Number(divisor ?? 1), isFloat });
  }
  const required = row.isStruct ? 'a' : row.order.replace(/a$/, '');
  return [...required].every((channel) => found.some((each) => each.channel === channel)) ? found : undefined;
}

class ConstructorCall {
  private readonly scale: number;

  constructor(
    private readonly text: string,
    private readonly row: Signature,
    private readonly args: readonly Argument[],
  ) {
    const hasFloat = args.some(({ isFloat }) => isFloat);
    const byType = { typed: hasFloat ? 1 : 255, float: hasFloat ? 1 : NaN };
    this.scale = typeof row.scale === 'number' ? row.scale : byType[row.scale];
  }

  color(): Color | undefined {
    const values = new Map(this.args.map((each) => [each.channel, Number(each.digits) / this.fullOf(each)]));
    const alpha = values.get('a') ?? 1;
    const divisor = this.row.isPremultiplied && alpha > 0 ? alpha : 1;
    const value = (channel: string): number => (values.get(channel) ?? values.get('w') ?? 0) / divisor;
    const isInRange = [alpha, ...[...this.row.order.replace('a', '')].map(value)].every(
      (each) => each >= 0 && each <= 1,
    );
    if (!isInRange) return undefined;
    if (values.has('l')) return createColor('hsl', [360 * value('h'), 100 * value('s'), 100 * value('l')], alpha);
    if (values.has('v'))
      return createColor('hwb', [360 * value('h'), 100 * (1 - value('s')) * value('v'), 100 * (1 - value('v'))], alpha);
    return createColor(this.row.space ?? 'srgb', [value('r'), value('g'), value('b')], alpha);
  }

  /** Only the numbers change, so a color that needs another argument cannot be written. */
  write(color: Color): string | undefined {
    const values = this.channelsOf(color);
    const isWritten = (channel: string): boolean => this.args.some((each) => each.channel === channel);
    const lacks = [...'rgb'].some((channel) => this.row.isStruct && !isWritten(channel) && values[channel] > 0);
    const isGrey = color.rgba[0] === color.rgba[1] && color.rgba[1] === color.rgba[2];
    if (lacks || (values.a < 1 && !isWritten('a')) || (isWritten('w') && !isGrey)) return undefined;
    if (isOutsideSrgb(color) && this.row.space !== 'display-p3') return undefined;
    return this.args.reduceRight((text, each) => {
      const digits = this.spell(each, clamp(values[each.channel], 0, 1) * this.fullOf(each));
      return text.slice(0, each.start) + digits + text.slice(each.start + each.digits.length);
    }, this.text);
  }

  private fullOf({ channel, divisor }: Argument): number {
    const { alphaScale, hueScale } = this.row;
    return divisor * ({ a: alphaScale, h: hueScale }[channel] ?? this.scale);
  }

  private channelsOf({ srgb, rgba }: Color): Record<string, number> {
    const { space = 'srgb', isPremultiplied, order } = this.row;
    const inSpace = spaces[space].fromSrgb(srgb);
    const [r, g, b]: Channels = mapChannels(inSpace, (value) => (isPremultiplied ? value * rgba[3] : value));
    const [hue, saturation, lightness] = spaces.hsl.fromSrgb(srgb);
    const v = Math.max(...srgb);
    const s = order.includes('v') ? (v - Math.min(...srgb)) / (v || 1) : saturation / 100;
    return { r, g, b, a: rgba[3], w: r, h: (hue || 0) / 360, s: s || 0, l: lightness / 100, v };
  }

  private spell(old: Argument, value: number): string {
    if (/^0x/i.test(old.digits)) {
      const hex = Math.round(value).toString(16).padStart(2, '0');
      return `0x${this.args.some(({ digits }) => /[A-F]/.test(digits)) ? hex.toUpperCase() : hex}`;
    }
    const isByte = this.fullOf(old) === 255;
    const text = `${isByte ? Math.round(value) : Number(value.toFixed(this.row.space ? 5 : 4))}`;
    if (old.digits.includes('.')) return text.includes('.') ? text : `${text}.0`;
    // In C# and on the JVM, a bare fraction is a double.
    const takesFloats = /csharp|java\b/.test(this.row.languages) && !this.row.alphaScale;
    return takesFloats && text.includes('.') && !old.isFloat ? `${text}f` : text;
  }
}

/** For a call that is known to be a color by its place, and not by its name. */
export function readCall(call: string, row: Signature): Reading | undefined {
  const args = readArguments(call, row);
  const reading = args && new ConstructorCall(call, row, args);
  const color = reading?.color();
  return reading && color && { color, rewrite: (other) => reading.write(other) };
}

const isNamed = ({ names }: Constructor, written: string): boolean => names.split(' ').includes(written.slice(0, -1));

/** The constructors that one file can use. */
export class ConstructorReader {
  /** Finds a name with its opening bracket. Undefined if there are none. */
  readonly pattern: string | undefined;
  /** Differs if the constructors do. */
  readonly signature: string;
  private readonly rows: Constructor[];

  constructor(
    private readonly text: string,
    language: string,
  ) {
    this.rows = constructors.filter(
      (row) => row.languages.split(' ').includes(language) && (row.file?.test(text) ?? true),
    );
    this.signature = this.rows.map((row) => constructors.indexOf(row)).join();
    const names = [...new Set(this.rows.flatMap((row) => row.names.split(' ')))].join('|').replaceAll('.', '\\.');
    this.pattern = names ? String.raw`(?<![\w$])(?:${names})${language === 'go' ? '\\{' : '\\('}` : undefined;
  }

  knows(written: string): boolean {
    return this.rows.some((row) => isNamed(row, written));
  }

  read(written: string, start: number): Occurrence | undefined {
    const call = /^[^)}]*[)}]/.exec(this.text.slice(start, start + 400))?.[0] ?? '';
    const row = this.rows.find((each) => call && isNamed(each, written) && readArguments(call, each));
    const reading = row && readCall(call, row);
    return reading && { start, end: start + call.length, text: call, literal: true, ...reading };
  }
}
