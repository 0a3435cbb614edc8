// The colors of Tailwind 3: its installed palette, and the literal parts of the project's configuration.
import { literalsIn, type Literal } from '../../syntax/script/object-literals';

/** By name such as "sky-500". Undefined where code gives the value, for that name and all that start with it. */
type Colors = Map<string, string | undefined>;

const sections: Record<string, string> = {
  bg: 'background',
  'ring-offset': 'ringOffset',
  shadow: 'boxShadow',
  decoration: 'textDecoration',
};

const nameOf = (keys: readonly string[]): string => keys.filter((key) => key !== 'DEFAULT').join('-');
const isString = ({ text, strings }: Literal): boolean =>
  strings.length === 1 && /^(["'`])[^]*\1$/.test(text) && !text.includes('${');

export class TailwindConfig {
  readonly prefix: string;
  private readonly palette: Colors = new Map();
  private readonly bySection = new Map<string, Colors>();
  /** Sections that do not fall back on the default colors. */
  private readonly closed = new Set<string>();

  constructor(config: string, palette: string) {
    for (const literal of literalsIn(palette))
      if (isString(literal)) this.palette.set(nameOf(literal.keys), literal.strings[0]);
    const literals = literalsIn(config);
    const imported = /(\w+)\s*(?:=\s*require\(|from\s*)["']tailwindcss\/colors/.exec(config)?.[1];
    this.prefix = literals.find(({ keys }) => keys.join() === 'prefix')?.strings[0] ?? '';
    const themed = literals.filter(({ keys }) => keys[0] === 'theme');
    // What extends the theme wins, wherever it is written.
    for (const isExtension of [false, true])
      for (const literal of themed)
        if ((literal.keys[1] === 'extend') === isExtension) this.add(literal, isExtension, imported);
    if (literals.some(({ keys }) => keys[0] === 'presets')) this.closed.add('colors');
  }

  colorOf(kind: string, name: string): string | undefined {
    const stem = kind.replace(/^border-.$/, 'border');
    const own = /^(?:fill|stroke)$/.test(stem) ? stem : `${sections[stem] ?? stem}Color`;
    for (const section of [/^(?:from|via|to)$/.test(stem) ? 'gradientColorStops' : own, 'colors']) {
      const colors = this.bySection.get(section);
      if (colors?.has(name)) return colors.get(name);
      const isComputed = [...(colors ?? [])].some(
        ([start, value]) => value === undefined && name.startsWith(`${start}-`),
      );
      if (isComputed || this.closed.has(section)) return undefined;
    }
    return this.palette.get(name);
  }

  private add(literal: Literal, isExtension: boolean, imported: string | undefined): void {
    const [section = 'colors', ...keys] = literal.keys.slice(isExtension ? 2 : 1);
    const name = nameOf(keys.filter((key) => key !== '...'));
    const colors = this.bySection.get(section) ?? new Map<string, string | undefined>();
    this.bySection.set(section, colors);
    const [object, ...members] = literal.text
      .replace(/^\.\.\./, '')
      .split(/[.[\]'"]+/)
      .filter(Boolean);
    if (!isExtension || (name === '' && object !== imported)) this.closed.add(section === '...' ? 'colors' : section);
    if (isString(literal)) return void colors.set(name, literal.strings[0]);
    if (object !== imported) return void colors.set(name || object, undefined);
    // "colors.sky" gives every shade of it another name.
    const source = members.join('-');
    for (const [each, value] of this.palette) {
      const shade = source ? each.slice(source.length + 1) : each;
      if (!source || `${each}-`.startsWith(`${source}-`)) colors.set([name, shade].filter(Boolean).join('-'), value);
    }
  }
}
