import { hexOf, type Color } from '../../color/color';
import type { Project } from '../../project/project';
import type { Evaluator } from '../../resolve/evaluator';
import { mentionedVariables, type Variable } from '../../resolve/preprocess/context';
import { Substitution } from '../../resolve/substitution';
import { propertiesOf } from '../../resolve/workspace-properties';
import type { Occurrence } from '../../syntax/occurrence';
import { isRoot, labelOf, type Definition } from '../../syntax/property-table';
import type { Source } from '../../syntax/source';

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

function variableChain(found: Occurrence, evaluator: Evaluator): Link[] {
  const context = found.statement && evaluator.compiled.contexts.get(found.statement);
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

function backgroundOf({ piece, statement }: Occurrence, evaluator: Evaluator): Color | undefined {
  const isBackground = (name: string): boolean => /^background(?:-color)?$/i.test(name);
  if (!piece || !statement || isBackground(statement.name)) return undefined;
  const declaration = piece.statements.findLast(({ block, name }) => block === statement.block && isBackground(name));
  if (!declaration || /gradient\(/i.test(declaration.value)) return undefined;
  const start = piece.start + declaration.valueStart;
  const colors = evaluator.colorsIn([start, start + declaration.value.length]);
  return colors.length === 1 && colors[0].color.rgba[3] > 0 ? colors[0].color : undefined;
}

/** Where a color comes from, and what it is elsewhere. */
export function explain(found: Occurrence, evaluator: Evaluator, project: Project): Explanation {
  const { piece, statement } = found;
  const background = backgroundOf(found, evaluator);
  if (!piece || !statement || found.literal) return { chain: [], themes: [], background };
  const offset = piece.start + statement.valueStart;
  const css = evaluator.cssOf(statement, found.start - offset, found.end - offset) ?? '';
  const { properties } = evaluator.compiled;
  const used = evaluator.substitution.trace(css, statement.block, properties, 4 * maxChain);

  const definitions = (name: string): Definition[] => [
    ...propertiesOf(project).definitions(name, evaluator.document.path),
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
    const color = evaluator.evaluate(
      css,
      statement,
      new Substitution(evaluator.options.elsewhere ?? (() => undefined), { label, definitions }),
    );
    if (color) themes.push({ label, color, source });
  }
  const { dark } = evaluator.options;
  const otherScheme = evaluator.evaluate(css, statement, evaluator.substitution, !dark);
  if (otherScheme) themes.unshift({ label: dark ? 'Light color scheme' : 'Dark color scheme', color: otherScheme });
  return {
    chain: [...variableChain(found, evaluator), ...used].slice(0, maxChain),
    themes: themes.filter(({ color }) => hexOf(color.rgba) !== hexOf(found.color.rgba)).slice(0, maxThemes),
    background,
  };
}
