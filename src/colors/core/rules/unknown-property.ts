import { editDistance, nearestName } from '../../../structures/edit-distance';
import { ReferenceResolver } from '../evaluate/references/resolver';
import type { Context } from '../resolve/context';
import type { ColorDocument } from '../syntax/document';
import type { Reference } from '../syntax/model/occurrence';
import type { Span } from '../syntax/model/source';
import { classesOf } from '../syntax/references';
import { usesWithoutFallback } from './property-uses';
import type { CheckRule } from './rule';
import { builderOfNames, setNowhereElse } from './set-elsewhere';

/** Each name is compared with all that are defined, so only the first ones get a suggestion. */
const maxSuggested = 100;

function suggestionFor(name: string, known: readonly string[]): string | undefined {
  const alike = known.filter((each) => Math.abs(each.length - name.length) <= 3).map((each) => each.slice(2));
  const nearest = nearestName(name.slice(2), alike);
  // Long names share much by design, so only a slip of a few letters counts.
  return nearest && editDistance(nearest, name.slice(2)) <= 3 ? `--${nearest}` : undefined;
}

/** "--colr-1" for "--color-1" is one. "--color-2" is another name. */
function isSlip(name: string, suggestion: string | undefined): boolean {
  const distance = editDistance(name.replace(/\d/g, ''), suggestion?.replace(/\d/g, '') ?? '');
  return name.length > 7 && distance > 0 && distance <= 2;
}

/** As `bg-(--ink)`. */
function usesInClasses(document: ColorDocument): { name: string; span: Span; reference: Reference }[] {
  return classesOf(document).flatMap((reference) => {
    const [, before, name] = /^(.*-[[(](?:color:)?)(--[\w-]+)[\])]/.exec(reference.text) ?? [];
    const start = reference.start + (before?.length ?? 0);
    return name ? { name, span: [start, start + name.length] as const, reference } : [];
  });
}

function suspectsIn(context: Context): { name: string; span: Span }[] {
  const { document, properties } = context;
  const resolver = new ReferenceResolver(context, document.path);
  // A class takes its value from the stylesheet of its Tailwind.
  const inClasses = usesInClasses(document).filter(
    ({ name, reference }) => resolver.classValue(reference)?.context.properties.candidates(name).length === 0,
  );
  return [...usesWithoutFallback(document), ...inClasses].filter(
    ({ name }) => properties.candidates(name).length === 0,
  );
}

export const unknownProperty: CheckRule = {
  id: 'unknown-property',
  summary: 'A var() has no definition and no fallback.',
  isOnByDefault: true,
  mayApply: (document) =>
    (document.text.includes('var(') && usesWithoutFallback(document).length > 0) ||
    (/[[(:]--/.test(document.text) && usesInClasses(document).length > 0),

  async check(context, configuration, gaps) {
    const { document, properties, scope } = context;
    const { path } = document;
    // CSS that a script only quotes, as a test does, belongs to no app.
    if (scope.files.get(path)?.outline.isOnlyQuoted && document.properties.definitions.length > 0) return [];
    const suspects = suspectsIn(context);
    const unknown = await setNowhereElse(context, configuration, suspects);
    if (unknown.size > 0 && !scope.listing.has(path) && !properties.app.isClosed && !path.startsWith('untitled:')) {
      gaps.push({ path, reason: 'it is ignored or outside the workspace, so the files beside it are not searched' });
      return [];
    }
    const known = unknown.size > 0 ? [...properties.names()] : [];
    const suggestions = new Map([...unknown].slice(0, maxSuggested).map((name) => [name, suggestionFor(name, known)]));
    const builder = unknown.size > 0 ? builderOfNames(context) : undefined;
    for (const name of builder ? [...unknown].filter((each) => !isSlip(each, suggestions.get(each))) : []) {
      unknown.delete(name);
      gaps.push({
        path: builder!.path,
        reason: `it builds names of properties, so it may set ${name}, which nothing else defines`,
      });
    }
    return suspects
      .filter(({ name }) => unknown.has(name))
      .map(({ name, span }) => {
        const suggestion = suggestions.get(name);
        const advice = suggestion ? `Did you mean ${suggestion}?` : 'Define it, or give var() a fallback.';
        const fixes = suggestion ? [suggestion] : [];
        return { span, subject: name, message: `${name} is not defined. ${advice}`, fixes };
      });
  },
};
