import { parseColor } from '../color/parse';
import { ReferenceResolver } from '../evaluate/references/resolver';
import type { Binding } from '../resolve/cascade/property';
import type { Context } from '../resolve/context';
import { propertiesIn } from '../resolve/tailwind/utility';
import { topBlock, type Block } from '../syntax/model/sheet';
import type { Span } from '../syntax/model/source';
import { classesOf } from '../syntax/references';
import { channelColor } from '../syntax/styles/channels';
import { usesWithoutFallback } from './property-uses';
import { themesInWords, type CheckRule } from './rule';
import { setNowhereElse } from './set-elsewhere';

interface Use {
  readonly name: string;
  readonly span: Span;
  readonly block: Block;
  /** In which the name is looked up. */
  readonly context: Context;
}

/** A rule with no more definitions than this adds to a theme, and is none by itself. */
const fewDefinitions = 3;

function bindingIn({ cascade }: Context, name: string, block: Block): Binding | undefined {
  const binding = cascade.find(name, cascade.siteOf(block));
  return binding?.isDormant ? undefined : binding;
}

/** A page with `[data-theme=a]` and `[data-theme=b]` alone always has one of them, so its default is no theme. */
function isInUse(theme: Context, { definition }: Binding, block: Block): boolean {
  const { piece, statement } = definition;
  const siblings = piece.statements.filter((each) => each.block === statement.block && each.name.startsWith('--'));
  if (siblings.some(({ name }) => bindingIn(theme, name, block))) return true;
  const isColor = (name: string): boolean => {
    const css = bindingIn(theme, name, topBlock)?.definition.value ?? '';
    return (parseColor(css) ?? channelColor(name, css)) !== undefined;
  };
  return siblings.length <= fewDefinitions && [...theme.properties.names()].some(isColor);
}

function usesIn(context: Context): Use[] {
  const { document } = context;
  const written = usesWithoutFallback(document).flatMap(({ name, span, piece, statement }) =>
    context.placed(piece, statement).map(({ block }) => ({ name, span, block, context })),
  );
  const resolver = new ReferenceResolver(context, document.path);
  const ofClasses = classesOf(document).flatMap((reference) => {
    const value =
      /dark:/.test(reference.variants ?? '') || reference.block ? undefined : resolver.classValue(reference);
    const names = value && !value.css.includes(',') ? propertiesIn(value.css) : [];
    const span = [reference.start, reference.end] as const;
    return names.map((name) => ({ name, span, block: topBlock, context: value!.context }));
  });
  return [...written, ...ofClasses];
}

/** The names of the themes that give a use no value, if another theme gives it one. */
function themesWithout({ name, block, context }: Use): string[] {
  const { properties, cascade } = context;
  const isThemed = (each: Block): boolean => cascade.siteOf(each).isThemed === true;
  if (isThemed(block) || !properties.candidates(name).some(({ definition }) => isThemed(definition.statement.block)))
    return [];
  const themes = properties.themes.all.map((theme) => context.under(theme));
  const bindings = themes.map((theme) => bindingIn(theme, name, block));
  const given = bindings.find(Boolean);
  // An app with no dark theme stays light in the dark.
  const lacking = themes.filter((theme, i) => given && !bindings[i] && (properties.themes.hasDark || !theme.look.dark));
  return lacking.filter((theme) => isInUse(theme, given!, block)).map((theme) => theme.cascade.theme.name);
}

export const missingInTheme: CheckRule = {
  id: 'missing-in-theme',
  summary: 'A use has a value in one theme and none in another.',
  isOnByDefault: true,
  mayApply: (document) =>
    classesOf(document).length > 0 || (document.text.includes('var(') && usesWithoutFallback(document).length > 0),

  async check(context, configuration) {
    const found = usesIn(context)
      .map((use) => ({ ...use, themes: themesWithout(use) }))
      .filter(({ themes }) => themes.length > 0);
    const unset = await setNowhereElse(context, configuration, found);
    const byPlace = new Map(found.filter(({ name }) => unset.has(name)).map((each) => [each.span[0], each]));
    return [...byPlace.values()].map(({ name, span, themes }) => ({
      span,
      subject: name,
      theme: themes[0],
      message: `${name} has no value in ${themesInWords(themes)}. Define it there too, or give var() a fallback.`,
    }));
  },
};
