// A dashed word with the text around it, and what that text plainly says in any language.
import { once } from '../../../../shared/core/once';
import type { Span } from '../../syntax/model/source';
import { documentLanguages, passagesOf, type NamedText, type Passage } from './passages';

/** What a mention does with the property. Nothing depends on a `remark`, which is in a comment, a sample or prose. */
export type MentionRole = 'definition' | 'use' | 'remark';

export interface Meaning {
  readonly role: MentionRole;
  /** Why it may be something else of the same spelling, as a clause. */
  readonly doubt?: string;
}

/** A file, with what is worked out once for all its words. */
export class MentionFile {
  readonly passageAt: (offset: number) => Passage;
  readonly isDocument: boolean;
  readonly handlesFlags = once(() => commandFile.test(this.source.path) || commandLineCode.test(this.source.text));
  readonly setsProperties = once(() => /\bsetProperty\b|\bregisterProperty\b/.test(this.source.text));
  readonly readsProperties = once(() => /\bgetPropertyValue\b/.test(this.source.text));

  constructor(readonly source: NamedText) {
    this.passageAt = passagesOf(source);
    this.isDocument = documentLanguages.has(source.language);
  }
}

export interface WordInFile {
  readonly file: MentionFile;
  readonly passage: Passage;
  readonly span: Span;
  readonly before: string;
  readonly after: string;
}

const reach = 400;
const commandFile = /\/(?:package\.json|Makefile|Dockerfile)$|\.(?:sh|bash|zsh|ps1|bat|cmd)$/;
const commandLineCode =
  /^#!|\bargv\b|child_process|\b(?:spawn|exec|execFile)Sync\b|\b(?:execa|yargs|commander|minimist|parseArgs|meow|argparse|subprocess)\b|(?<!\.)\b(?:spawn|exec|execFile)\(|\bDeno\.(?:args|Command)/;

export const withoutLastComments = (text: string): string => text.replace(/(?:\/\*(?:(?!\*\/)[^])*\*\/\s*)+$/, ' ');

export function wordInFile(file: MentionFile, span: Span): WordInFile {
  const { text } = file.source;
  const passage = file.passageAt(span[0]);
  const before = text.slice(Math.max(passage.span[0], span[0] - reach), span[0]);
  const after = text.slice(span[1], Math.min(passage.span[1], span[1] + reach));
  return {
    file,
    passage,
    span,
    before: withoutLastComments(before),
    after: after.replace(/^(?:\s*\/\*[^]*?\*\/)+/, ' '),
  };
}

export const isInVar = ({ before }: WordInFile): boolean =>
  /(?<![a-z\d])var\(\s*(?:["'`]\s*\+\s*["'`])?$/i.test(before);

export const isRegistered = ({ before }: WordInFile): boolean => /@property\s+$/i.test(before);

/** In `transition`, `will-change`, a style query, or a Tailwind class such as `bg-(--x)` or `text-[color:--x]`. */
export function isNamedByCss({ before }: WordInFile): boolean {
  return (
    /(?:\btransition(?:-?property)?|will-?change)["']?\s*[:=]\s*["'`]?(?:[\w\s.,%-]|\([^()]*\))*$/i.test(before) ||
    /@container\b[^{};]*\bstyle\([^{};]*$|\b(?:style|theme)\(\s*$/i.test(before) ||
    /[a-z\d][-/][([](?:[a-z-]+:|[\w,-]+,)?$/.test(before)
  );
}

/** Whether a text starts as an explanation does, and no CSS value. */
export const isExplanation = (text: string): boolean =>
  /^\s*[a-z']+,? +[a-z']+(?: [^;}\n]*)?(?:[.\r\n"'`]|$)/i.test(text);

/** For text outside stylesheets, where `--name: …` may as well explain a flag. */
export function isDeclared({ before, after }: WordInFile): boolean {
  const value = /^\s*:(?!:)([^]*)/.exec(after)?.[1];
  if (value === undefined) return false;
  if (/\bstyle\s*=\s*["'](?:[^"']*;)?\s*$/i.test(before)) return true;
  // In Markdown, "`--name:`" is a label.
  if (isExplanation(value) || (before.endsWith('`') && value.startsWith('`'))) return false;
  if (/(?:[{};"'`[]|\\[ntr]|[?%]>)[ \t]*$|[{;]\s*$/.test(before)) return true;
  const startsLine = /(?:^|[^?\s]\s*\n|^\s*\n)[ \t]*(?:[*|][ \t]+)?$/.test(before);
  const isEnded = /^[^\n;]*;[ \t]*(?:$|[\r\n}/]|[\w-]+\s*:)/.test(value);
  return startsLine && (isEnded || /^\s*(?:#[\da-f]{3}|[\w-]+\(|-?[\d.]+[a-z%]+\s*[\r\n}]|[$#]?\{|<[?%])/i.test(value));
}
