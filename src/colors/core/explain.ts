import type { Analysis } from './analysis';
import { hexOf, type Color } from './color';
import type { Source } from './document';
import type { FoundColor } from './found';
import { mentionedVariables, type Variable } from './preprocess/context';
import type { Project } from './project';
import { isRoot, labelOf, type Definition } from './property-table';
import { Resolver } from './resolver';

const maxChain = 12;
const maxThemes = 6;
const themeLike = /theme|dark|light|scheme|contrast|\bmode\b|:root|\bhtml\b/i;

export interface Link extends Source {
  readonly name: string;
}

export interface Explanation {
  /** The definitions that the color depends on, nearest first. */
  readonly chain: Link[];
  readonly themes: { label: string; color: Color; source?: Source }[];
  /** The background that the same rule sets. */
  readonly background: Color | undefined;
}

function variableChain(found: FoundColor, analysis: Analysis): Link[] {
  const context = found.statement && analysis.compiled.contexts.get(found.statement);
  if (!context) return [];
  const links = new Map<string, Link>();
  const pending: Variable[] = mentionedVariables(found.text, context.dialect).flatMap(
    (name) => context.definitionOf(name) ?? [],
  );
  for (const variable of pending) {
    const key = `${variable.name} ${variable.source?.document.path} ${variable.source?.statement.start}`;
    if (!variable.source || links.has(key) || links.size >= maxChain) continue;
    links.set(key, { ...variable.source, name: variable.name });
    pending.push(...variable.uses());
  }
  return [...links.values()];
}

async function backgroundOf({ piece, statement }: FoundColor, analysis: Analysis): Promise<Color | undefined> {
  const isBackground = (name: string): boolean => /^background(?:-color)?$/i.test(name);
  if (!piece || !statement || isBackground(statement.name)) return undefined;
  const declaration = piece.statements.findLast(({ block, name }) => block === statement.block && isBackground(name));
  if (!declaration || /gradient\(/i.test(declaration.value)) return undefined;
  const start = piece.start + declaration.valueStart;
  const colors = await analysis.find([start, start + declaration.value.length]);
  return colors.length === 1 && colors[0].color.rgba[3] > 0 ? colors[0].color : undefined;
}

/** Where a color comes from, and what it is elsewhere. */
export async function explain(found: FoundColor, analysis: Analysis, project: Project): Promise<Explanation> {
  const { piece, statement } = found;
  const background = await backgroundOf(found, analysis);
  if (!piece || !statement || found.literal) return { chain: [], themes: [], background };
  const offset = piece.start + statement.valueStart;
  const css = analysis.cssOf(statement, found.start - offset, found.end - offset) ?? '';
  const { properties } = analysis.compiled;
  const used = analysis.resolver.trace(css, statement.block, properties, 4 * maxChain);

  const definitions = (name: string): Definition[] => [
    ...project.definitions(name, analysis.document.path),
    ...properties.all(name),
  ];
  const others = new Map<string, Definition>();
  for (const definition of used.flatMap(({ name }) => definitions(name))) {
    const label = labelOf(definition.statement.block);
    if (themeLike.test(label) && !isRoot(definition.statement.block) && !others.has(label))
      others.set(label, definition);
  }
  const themes: Explanation['themes'] = [];
  for (const [label, source] of [...others].slice(0, 4 * maxThemes)) {
    const color = analysis.evaluate(
      css,
      statement,
      new Resolver(analysis.options.elsewhere ?? (() => undefined), { label, definitions }),
    );
    if (color) themes.push({ label, color, source });
  }
  const { dark } = analysis.options;
  const otherScheme = analysis.evaluate(css, statement, analysis.resolver, !dark);
  if (otherScheme) themes.unshift({ label: dark ? 'Light color scheme' : 'Dark color scheme', color: otherScheme });
  return {
    chain: [...variableChain(found, analysis), ...used].slice(0, maxChain),
    themes: themes.filter(({ color }) => hexOf(color.rgba) !== hexOf(found.color.rgba)).slice(0, maxThemes),
    background,
  };
}
