// The values of GTK's named colors, and of its functions on them.
import { splitArguments } from '../../color/brackets';
import { createColor, type Color } from '../../color/color';
import { parseColor } from '../../color/parse';
import { clamp, spaces } from '../../color/spaces';
import type { ProjectFile } from '../../project/project-file';
import type { Context } from '../../resolve/context';
import { perVersion } from '../../syntax/document';
import { offsetOf } from '../../syntax/model/source';
import { gtkDefinition, isGtkDefinition } from '../../syntax/styles/gtk-colors';

const maxDepth = 32;

/** The last definition of each name. */
const definitionsOf = perVersion(({ properties }) => {
  const rules = properties.imports.filter(({ statement }) => isGtkDefinition(statement));
  const definitions = rules.map((rule) => ({ ...gtkDefinition(rule.statement), position: offsetOf(rule) }));
  return new Map(definitions.map((each) => [each.name, each]));
});

/** The last definition holds for the whole sheet, so a file and its imports are searched from the end. */
function lastValue({ scope }: Context, first: ProjectFile | undefined, name: string): string | undefined {
  const seen = new Set<ProjectFile>();
  const pending: (ProjectFile | string | undefined)[] = [first];
  while (pending.length > 0) {
    const next = pending.pop();
    if (typeof next === 'string') return next;
    if (!next?.document || seen.has(next)) continue;
    seen.add(next);
    const own = definitionsOf(next.document).get(name);
    pending.push(own?.value);
    next.outline.imports.forEach(({ position }, i) => {
      if (!own || position > own.position) pending.push(scope.files.get(next.targets[i] ?? ''));
    });
  }
  return undefined;
}

/** A name that the file lacks comes from the sheets that are known to load with it, if they agree. */
function valueOf(context: Context, name: string): string | undefined {
  const own = lastValue(context, context.scope.files.get(context.document.path), name);
  if (own !== undefined) return own;
  const { sheets, entryNumbers, ownEntries } = context.properties.app;
  const loaded = sheets.filter(({ file }) => (entryNumbers.get(file.path) ?? Infinity) < ownEntries);
  const values = new Set(loaded.flatMap(({ file }) => definitionsOf(file.document!).get(name)?.value ?? []));
  return values.size === 1 ? [...values][0] : undefined;
}

function shade({ srgb, rgba }: Color, factor: number): Color {
  const [hue, saturation, lightness] = spaces.hsl.fromSrgb(srgb);
  return createColor('hsl', [hue, clamp(saturation * factor, 0, 100), clamp(lightness * factor, 0, 100)], rgba[3]);
}

function applied(name: string, [color, other]: readonly Color[], factor: number): Color | undefined {
  if (name === 'alpha') return createColor('srgb', color.srgb, color.rgba[3] * factor);
  if (name !== 'mix') return shade(color, factor);
  // Whether alpha is multiplied in makes no difference between equal alphas, so only those are mixed.
  if (color.rgba[3] !== other.rgba[3] || factor > 1) return undefined;
  const channel = (i: number): number => color.srgb[i] + (other.srgb[i] - color.srgb[i]) * factor;
  return createColor('srgb', [channel(0), channel(1), channel(2)], color.rgba[3]);
}

const impliedFactors = new Map([
  ['lighter', '1.3'],
  ['darker', '0.7'],
]);

export function gtkColor(context: Context, expression: string): Color | undefined {
  const known = new Map<string, Color | undefined>();
  return colorOf(expression, 0);

  function colorOf(text: string, depth: number): Color | undefined {
    if (depth > maxDepth) return undefined;
    if (/^@[\w-]+$/.test(text)) return namedColor(text.slice(1), depth);
    const [, name, list] = /^(alpha|shade|mix|lighter|darker)\(([^]*)\)$/.exec(text) ?? [];
    if (!name) return parseColor(text);
    const parts = splitArguments(list).map((part) => part.trim());
    const factor = impliedFactors.get(name) ?? parts.pop() ?? '';
    const colors = parts.flatMap((part) => colorOf(part, depth + 1) ?? []);
    const fits = colors.length === parts.length && colors.length === (name === 'mix' ? 2 : 1);
    return fits && /^\d*\.?\d+$/.test(factor) ? applied(name, colors, Number(factor)) : undefined;
  }

  function namedColor(name: string, depth: number): Color | undefined {
    if (!known.has(name)) {
      // A name that leads back to itself has no color.
      known.set(name, undefined);
      const value = valueOf(context, name);
      if (value) known.set(name, colorOf(value, depth + 1));
    }
    return known.get(name);
  }
}
