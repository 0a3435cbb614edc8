// Astro's `<style define:vars={{ ink }}>` sets `--ink` with no dashes written.
import type { Builder } from './builders';
import type { NamedText } from './passages';

const directive = /<style\s[^<>]*?\bdefine:vars=\{(?:\s*\{([^]{0,5000}?)\}\s*\})?/g;
const key = /(?:^|,)\s*["']?([\w-]+)["']?\s*(?=[:,]|$)/g;
const unnamedKeys = /\.\.\.|(?:^|,)\s*\[/;

export function astroBuilders({ text, language }: NamedText): Builder[] {
  if (language !== 'astro') return [];
  return [...text.matchAll(directive)].flatMap((match) => {
    const [offset, entries] = [match.index, match.at(1)];
    const builders = [...(entries ?? '').matchAll(key)].map(([, name]): Builder => ({
      offset,
      parts: [`--${name}`],
      evidence: 'plain',
    }));
    if (entries === undefined || unnamedKeys.test(entries))
      builders.push({ offset, parts: ['--', ''], evidence: 'possible' });
    return builders;
  });
}
