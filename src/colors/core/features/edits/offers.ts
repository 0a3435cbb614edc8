// What the picker and the quick fixes offer: only edits that are in no doubt.
import { fromRgba, type Color } from '../../color/color';
import { notationOf } from '../../color/notation';
import { notationNames } from '../../color/notation-names';
import type { CompiledProject } from '../../resolve/compiled-project';
import type { ColorDocument } from '../../syntax/document';
import type { Occurrence } from '../../syntax/model/occurrence';
import { Decisions, type Wish } from './decisions';

async function sureTexts(decisions: Decisions, found: Occurrence, wishes: readonly Wish[]): Promise<string[]> {
  const texts = new Set<string>();
  for (const wish of wishes) {
    const { text, reason } = await decisions.decide(found, wish);
    if (text !== undefined && reason === undefined) texts.add(text);
  }
  return [...texts];
}

/** The author's own notation first. Where no alpha can be written the color is opaque, and in doubt it stays. */
export async function presentations(
  document: ColorDocument,
  project: CompiledProject,
  found: Occurrence,
  color: Color,
): Promise<string[]> {
  const decisions = new Decisions(document, project);
  const own = notationOf(found.text);
  const others = notationNames.filter((name) => name !== 'name' && (own.form !== 'function' || name !== own.space));
  const [red, green, blue] = color.rgba;
  for (const each of [color, fromRgba([red, green, blue, 1])]) {
    const texts = await sureTexts(decisions, found, [
      { color: each },
      ...others.map((notation) => ({ color: each, notation })),
    ]);
    if (texts.length > 0) return texts;
  }
  return [found.text];
}

/** References to the variables that can stand in for a literal, the shortest first and `var()` last. */
export async function variableOffers(
  document: ColorDocument,
  project: CompiledProject,
  found: Occurrence,
): Promise<string[]> {
  const decisions = new Decisions(document, project);
  const wishes = (await decisions.variablesFor(found)).map((variable) => ({ color: found.color, variable }));
  const rank = (reference: string): number => reference.length + (reference.startsWith('var(') ? 1000 : 0);
  return (await sureTexts(decisions, found, wishes)).sort((a, b) => rank(a) - rank(b));
}
