// The names that a Sass statement defines or uses, as far as its text tells.
import type { Statement } from '../../syntax/model/sheet';

export interface UsedName {
  /** The `theme` of `theme.$ink`. */
  readonly namespace: string | undefined;
  /** A variable's has its `$`. */
  readonly name: string;
}

/** `$ink` or the `shade` of `shade(…)`, with a namespace if it has one. `$ink:` names an argument or a definition. */
const variableOrCall = /(?:(?<![\w-])([\w-]+)\.)?(\$[\w-]+(?![\w-]|\s*:)|(?<![\w$-])[\w-]+(?=\())/g;
/** The part of a block's head that brings in variables: of a mixin, a function, a loop, or `@include … using`. */
const bindingHead = /^(?:@(?:mixin|function)\b|=)[^]*|^@each\b[^]*?\sin\s|^@for\s+\S+|\busing\s*\([^]*/;
const variableAsDefault = /:\s*(?:[\w-]+\.)?\$[\w-]+/g;

/** `-` and `_` are one letter to Sass. */
export const sassName = (name: string): string => name.replaceAll('_', '-');

/** The variables and functions that a text uses, and where. */
export function namesUsedIn(text: string): (UsedName & { index: number; length: number })[] {
  return [...text.matchAll(variableOrCall)].map(({ 0: written, 1: namespace, 2: name, index }) => ({
    namespace,
    name: sassName(name),
    index,
    length: written.length,
  }));
}

/** Drops comments and strings, but for what the strings interpolate. */
const codeOf = (value: string): string =>
  value.replace(/\/\/.*|\/\*[^]*?\*\/|"[^"]*"|'[^']*'/g, (text) =>
    /^["']/.test(text) ? (text.match(/#\{[^}]*\}/g)?.join(' ') ?? '') : '',
  );

/** The variables and functions in a statement's value, and in its name if that interpolates any. */
export function namesUsedBy({ name, value }: Statement): UsedName[] {
  const code = codeOf(`${name.includes('{') ? name : ''} ${value}`);
  // `@forward … show $ink` lists names without using them.
  return name === '@forward' && !code.includes('with') ? [] : namesUsedIn(code);
}

/** For `@include`, and the `+` of indented Sass. */
export function includedMixin({ name, value }: Statement): UsedName | undefined {
  const match = name === '@include' || /^\+\w/.test(value) ? /(?:([\w-]+)\.)?([\w-]+)/.exec(value) : null;
  return match ? { namespace: match[1], name: sassName(match[2]) } : undefined;
}

/** The namespace that a `@use` brings in: its alias, or else the name of the file. */
export function namespaceOf({ name, value }: Statement): string | undefined {
  if (name !== '@use') return undefined;
  const [, url = '', alias] = /^["']([^"']*)["']\s*(?:as\s+([\w*-]+))?/.exec(value) ?? [];
  return alias ?? /_?([^/:~]*?)(?:\.\w+)?$/.exec(url)![1];
}

/** The variables that a block's head brings in: parameters, and those of a loop. */
export function boundBy(prelude: string): string[] {
  const head = bindingHead.exec(prelude)?.[0] ?? '';
  return (head.replace(variableAsDefault, '').match(/\$[\w-]+/g) ?? []).map(sassName);
}

/** The name of the mixin or the function that a statement opens. */
export function callableName({ kind, name, value }: Statement): string | undefined {
  const isDefinition = kind === 'open' && (name === '@mixin' || name === '@function' || value.startsWith('='));
  return isDefinition ? sassName(/[\w-]+/.exec(value)?.[0] ?? '') : undefined;
}

/** The variable that an assignment sets, without its namespace. */
export const assignedName = ({ name }: Statement): string => sassName(name.slice(name.indexOf('$')));

/** The variables that `@use … with (…)` or `@forward … with (…)` sets. */
export function configuredNames({ name, value }: Statement): string[] {
  if (name !== '@use' && name !== '@forward') return [];
  return [...value.matchAll(/(\$[\w-]+)\s*:/g)].map((match) => sassName(match[1]));
}

/** The `kit-` of `@forward "kit" as kit-*`. */
export function forwardedPrefix({ name, value }: Statement): string | undefined {
  const prefix = name === '@forward' ? /\bas\s+([\w-]+)\*/.exec(value)?.[1] : undefined;
  return prefix && sassName(prefix);
}
