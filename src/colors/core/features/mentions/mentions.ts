// The places where a custom property's name is written.
import { syntaxOf } from '../../syntax/model/languages';
import type { Span } from '../../syntax/model/source';
import { dashedWords, type DashedWord } from './dashed-words';
import { meaningInStyles } from './in-styles';
import { meaningInText } from './in-text';
import type { NamedText } from './passages';
import { MentionFile, wordInFile, type Meaning } from './surroundings';

export type Mention = DashedWord & Meaning;

export const wordsIn = ({ text, language }: NamedText, span: Span = [0, text.length]): Iterable<DashedWord> =>
  dashedWords(text, syntaxOf(language) !== undefined, span);

/** Undefined where the word is provably no custom property. */
export function mentionOf(file: MentionFile, word: DashedWord): Mention | undefined {
  const around = wordInFile(file, word.span);
  const { kind, isSample } = around.passage;
  const meaning = kind === 'styles' ? meaningInStyles(around) : meaningInText(around);
  return meaning && { ...word, ...meaning, role: isSample ? 'remark' : meaning.role };
}

export function mentionsOf(source: NamedText, name: string): Mention[] {
  const file = new MentionFile(source);
  const mentions: Mention[] = [];
  for (const word of wordsIn(source)) {
    const mention = word.name === name ? mentionOf(file, word) : undefined;
    if (mention) mentions.push(mention);
  }
  return mentions;
}

/** Only one that is in no doubt. */
export function mentionAt(source: NamedText, offset: number): Mention | undefined {
  const near = [...wordsIn(source, [Math.max(0, offset - 300), offset + 300])];
  const word = near.find(({ name, span: [start, end] }) => name.length > 2 && start <= offset && offset <= end);
  const mention = word && mentionOf(new MentionFile(source), word);
  return mention?.doubt ? undefined : mention;
}
