// A custom property can have other values under other rules. This judges whether one of them may hold at a place.
import { baseName } from '../../../../platform/paths';
import { getOrAdd } from '../../../../shared/core/multimap';
import { shorten } from '../../../../shared/core/text';
import { hasIdentity } from '../../color/color';
import { parseColor } from '../../color/parse';
import type { Binding } from '../../resolve/cascade/property';
import type { Candidate } from '../../resolve/cascade/precedence';
import { Substitution } from '../../resolve/cascade/substitution';
import { speaksOfScheme } from '../../resolve/cascade/theme-switches';
import type { Context } from '../../resolve/context';
import { labelOf } from '../../syntax/property-table';
import type { Statement } from '../../syntax/model/sheet';
import type { Draft } from './forms';

const pageSelector = /(?:^|\s)(?::root|html|body)\S*$/i;

/** The classes, ids, attributes and media conditions of a rule's place. */
const conditionsIn = (label: string): string[] =>
  (label.match(/[.#][\w-]+|\[[^\]]+\]|\([\w-]+\s*:[^()]+\)|\bprint\b/g) ?? []).map((part) =>
    part.replace(/["'\s]/g, ''),
  );

export interface VarCall {
  readonly context: Context;
  readonly statement: Statement;
  /** `var(--name)` */
  readonly text: string;
  readonly identity: string;
}

const isRoot = ({ definition }: Candidate): boolean =>
  /^(?:@theme\b.*|(?:.*, ?)?(?::root|html|:(?:where|is)\((?::root|html)\))(?: ?,.*)?)$/i.test(
    labelOf(definition.statement.block),
  );

function changesValue({ context, statement, text, identity }: VarCall, rival: Candidate): boolean {
  const { cascade } = context;
  const { block } = rival.definition.statement;
  // Copies, since each binding keeps its value.
  const copies = new Map<Candidate, Binding>();
  const substitution = new Substitution({
    propertyOf: (name) => cascade.propertyOf(name),
    yieldsToFallback: (binding, site) => cascade.yieldsToFallback(binding, site),
    bindingAt(property, site) {
      const forced = property.candidates.findLast(({ definition }) => definition.statement.block === block);
      const used = forced ?? cascade.bindingAt(property, site);
      return used && getOrAdd(copies, used, () => ({ site, ...used, expansion: undefined }));
    },
  });
  return !hasIdentity(parseColor(substitution.substitute(text, cascade.siteOf(statement.block)) ?? ''), identity);
}

function rivalsOf({ context }: VarCall, used: Binding): Candidate[] {
  // On the root of one page, the definition that is used has won.
  const hasLost = (other: Candidate): boolean => other.sheet.entry === used.sheet.entry && isRoot(other);
  return context.properties
    .candidates(used.definition.name)
    .filter((other) => other.definition !== used.definition && !hasLost(other));
}

/** An ordinary rule may take a variable that themes change, since that is what such a variable is for. */
export function objectionToOverrides(reference: VarCall, chain: readonly Binding[]): Draft | undefined {
  const { document, cascade } = reference.context;
  const rivals = chain.flatMap((used) => rivalsOf(reference, used));
  const { block } = reference.statement;
  const here = conditionsIn(labelOf(block));
  // A file or a class such as "dark-header" is likely to be used under one theme only.
  const isThemed =
    cascade.siteOf(block).isThemed === true || speaksOfScheme(`${labelOf(block)} ${baseName(document.path)}`);
  let doubt: Draft | undefined;
  for (const rival of rivals.filter((each) => changesValue(reference, each))) {
    const label = labelOf(rival.definition.statement.block);
    const conditions = conditionsIn(label);
    const where = isRoot(rival) ? `in ${baseName(rival.sheet.file.path)}` : `under ${shorten(label, 50)}`;
    const reason = `the variable has another value ${where}`;
    if (conditions.some((condition) => here.includes(condition))) return { reason };
    const isTheme =
      !isRoot(rival) &&
      (cascade.siteOf(rival.definition.statement.block).isThemed === true || pageSelector.test(label));
    // In markup, an element around the place may switch the theme on.
    const isInMarkup =
      !document.isStylesheet && conditions.some((each) => document.text.includes(/[\w-]+/.exec(each)![0]));
    if (!isTheme || isThemed || isInMarkup) doubt ??= { text: reference.text, reason };
  }
  return doubt;
}
