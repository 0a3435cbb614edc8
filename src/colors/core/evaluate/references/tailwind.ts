// The color of a class.
import { getOrAdd } from '../../../../shared/core/multimap';
import { perObject } from '../../../../shared/core/per-stamp';
import { hexOf, type Color } from '../../color/color';
import type { Context } from '../../resolve/context';
import { linkAt } from '../../resolve/links';
import { partsOfUtility } from '../../resolve/tailwind/own-utilities';
import { buildOf, callValue, type Build, type Lookup } from '../../resolve/tailwind/tailwind-theme';
import { arbitraryCss, propertiesIn, utilityOf, type ThemeValue } from '../../resolve/tailwind/utility';
import { unknownVariantIn } from '../../resolve/tailwind/variants';
import { faded } from '../../resolve/tailwind/version4';
import type { ProjectFile } from '../../project/project-file';
import type { Reference } from '../../syntax/model/occurrence';
import { topBlock } from '../../syntax/model/sheet';
import { Unknown } from '../../syntax/script/constants/values';
import { darkVariant } from '../../syntax/text/class-names';

export interface ClassValue extends ThemeValue {
  /** Undefined if a custom property that it needs has no value. */
  readonly color: Color | undefined;
  /** In which its `var()`s are found. */
  readonly context: Context;
}

export type ClassAnswer = ClassValue | Unknown | undefined;

const maxApplied = 8;
export const hexIn = (answer: ClassAnswer): string | undefined =>
  answer instanceof Unknown || !answer?.color ? undefined : hexOf(answer.color.rgba);

function seenIn(context: Context, value: Lookup): ClassAnswer {
  if (!value || value instanceof Unknown) return value;
  return { ...value, color: context.colorOf(value.css, topBlock), context };
}

/** A utility of the project's own has a color if it sets just one. */
function ownValue(build: Build, name: string, variants: string, depth: number): ClassAnswer {
  const byProperty = new Map<string, ClassValue>();
  for (const part of depth < maxApplied ? partsOfUtility(build.context, name) : []) {
    const { applied, statement } = part;
    const css = statement.value.replace(/!important/, '');
    const value = applied
      ? valueIn(build, applied, variants, depth + 1)
      : seenIn(build.context, { css, properties: propertiesIn(css) });
    if (value instanceof Unknown) return value;
    if (value && (applied ?? value.color)) byProperty.set(part.property, { ...value, token: linkAt(part, name) });
  }
  return byProperty.size === 1 ? [...byProperty.values()][0] : undefined;
}

function valueIn(build: Build, utility: string, variants: string, depth = 0, opacityBeside?: string): ClassAnswer {
  const { theme, context, setup } = build;
  if (utility.startsWith('theme(')) return seenIn(context, callValue(theme, utility));
  const themed = seenIn(context, theme.classValue(utility, variants, opacityBeside));
  const own = setup.version === 4 ? ownValue(build, utility, variants, depth) : undefined;
  const areRivals = own && themed && hexIn(own) !== hexIn(themed);
  return areRivals
    ? new Unknown('both the theme and an @utility rule define it, with different colors')
    : (own ?? themed);
}

/** By the context of a setup's stylesheet. An app has the same few classes thousands of times. */
const answersIn = perObject<Context, Map<string, ClassAnswer>>(() => new Map());

function answerOf(asker: Context, setup: ProjectFile, reference: Reference): ClassAnswer {
  const { utility = '', variants = '', opacityBeside } = reference;
  const shown = buildOf(asker, setup);
  const needsDark = darkVariant.test(variants) && !shown.context.cascade.theme.isDark;
  const build = needsDark ? buildOf(asker, setup, { dark: true }) : shown;
  const key = `${setup.path} ${variants.split(':', 1)[0]} ${utility} ${opacityBeside}`;
  const answer = getOrAdd(answersIn(build.context), key, () => valueIn(build, utility, variants, 0, opacityBeside));
  const variant = answer && unknownVariantIn(variants, shown);
  if (variant !== undefined) return new Unknown(`neither Tailwind nor the project has the variant "${variant}:"`);
  if (!answer || answer instanceof Unknown || answer.color || answer.properties.length === 0) return answer;
  // The file's own app may define what the setup's stylesheet does not.
  const own = seenIn(needsDark ? asker.of(asker.document, { dark: true }) : asker, answer) as ClassValue;
  asker.needsOtherPackages ||= !own.color;
  return own.color ? own : answer;
}

/** `bg-[#123]/50` can mean nothing else, so it needs no setup. */
function arbitraryValue(asker: Context, { utility = '' }: Reference): ClassAnswer {
  const { name = '', opacity = '' } = utilityOf(utility) ?? {};
  const css = name.startsWith('[') && opacity && arbitraryCss(name);
  return css ? seenIn(asker, { css: faded(css, arbitraryCss(opacity) ?? `${opacity}%`), properties: [] }) : undefined;
}

/** `setups` are those that build the class's file. */
export function classAnswer(asker: Context, setups: readonly ProjectFile[], reference: Reference): ClassAnswer {
  if (setups.length === 0) return arbitraryValue(asker, reference);
  const [first, ...others] = setups.map((setup) => answerOf(asker, setup, reference));
  return others.every((other) => hexIn(other) === hexIn(first))
    ? first
    : new Unknown('the apps that use this file give it different colors');
}
