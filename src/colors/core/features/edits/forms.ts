/** A way to write a color, as far as the code around it cares. */
export type Form =
  | 'name'
  | 'hex'
  | 'hexAlpha'
  /** With commas. */
  | 'rgb'
  | 'hsl'
  /** Any function with spaces between its channels, such as `oklch()`. */
  | 'modern'
  /** `var(--name)` */
  | 'property'
  /** Of Sass or Less. */
  | 'variable'
  /** A `0x` constant or bare channels. */
  | 'fixed';

const shapes: [pattern: RegExp, form: Form][] = [
  [/^[a-z]+$/i, 'name'],
  [/^#(?:[\da-f]{3}){1,2}$/i, 'hex'],
  [/^#[\da-f]+$/i, 'hexAlpha'],
  [/^var\(/i, 'property'],
  [/[$@]/, 'variable'],
  [/^rgba?\([^()]*,/i, 'rgb'],
  [/^hsla?\([^()]*,/i, 'hsl'],
  [/^[a-z-]+\(/i, 'modern'],
];

export const formOf = (text: string): Form => shapes.find(([pattern]) => pattern.test(text))?.[1] ?? 'fixed';

export const classicForms: readonly Form[] = ['name', 'hex', 'hexAlpha', 'rgb', 'hsl'];
export const cssForms: readonly Form[] = [...classicForms, 'modern'];

/** What the code around one color is known to accept. The form that it has now always is. */
export interface EditPlace {
  readonly accepts: readonly Form[];
  /** Why other forms are not, as a clause. */
  readonly limit: string;
  /** Other forms are known to break. Without this they are only in doubt. */
  readonly isStrict?: boolean;
  /** Why it may be no color, or not the one that it seems. Then every edit is in doubt. */
  readonly doubt?: string;
  /** `rgb()` and `hsl()` are written with commas. */
  readonly wantsCommas?: boolean;
  /** Rewrites a color as this place needs it. */
  readonly spell?: (text: string) => string;
  /** A further test, which the present form has to pass too. */
  readonly fits?: (text: string) => boolean;
}

/** With a reason, the edit must not be made unasked. With no text, there is none to make. */
export type Decision =
  { readonly text: string; readonly reason?: string } | { readonly text?: never; readonly reason: string };

/** A decision before the place has had its say. A variable counts as its own form and as that of its value. */
export type Draft = Decision & { readonly forms?: readonly Form[] };
