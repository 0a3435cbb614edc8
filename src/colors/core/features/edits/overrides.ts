// A custom property can have other values under other rules. This judges whether one of them may hold at a place.
import { baseName } from '../../../../shared/core/paths';
import { shorten } from '../../../../shared/core/text';
import { identityOf } from '../../color/color';
import type { Evaluator } from '../../resolve/evaluator';
import { Substitution } from '../../resolve/substitution';
import { isRoot, labelOf, type Definition } from '../../syntax/property-table';
import type { Statement } from '../../syntax/styles/sheet';
import type { Draft } from './forms';

const themeWord = /theme|dark|light|night|scheme|contrast|\bmode\b/i;
const pageSelector = /(?:^|\s)(?::root|html|body)\S*$/i;

/** The classes, ids, attributes and media conditions of a rule's place. */
const conditionsIn = (label: string): string[] =>
  (label.match(/[.#][\w-]+|\[[^\]]+\]|\([\w-]+\s*:[^()]+\)|\bprint\b/g) ?? []).map((part) =>
    part.replace(/["'\s]/g, ''),
  );

export interface Reference {
  readonly evaluator: Evaluator;
  readonly statement: Statement;
  /** `var(--name)` */
  readonly text: string;
  readonly identity: string;
}

function changesValue({ evaluator, statement, text, identity }: Reference, rival: Definition): boolean {
  const { block } = rival.statement;
  const definitions = (name: string): Definition[] =>
    rival.table.all(name).filter((each) => each.statement.block === block);
  const substitution = new Substitution(evaluator.options.elsewhere!, { label: labelOf(block), definitions });
  const color = evaluator.evaluate(text, statement, substitution);
  return !color || identityOf(color) !== identity;
}

/** An ordinary rule may take a variable that themes change, since that is what such a variable is for. */
export function objectionToOverrides(reference: Reference, rivals: readonly Definition[]): Draft | undefined {
  const { document } = reference.evaluator;
  const place = labelOf(reference.statement.block);
  const here = conditionsIn(place);
  const isThemed = themeWord.test(`${place} ${baseName(document.path).replace(/theme/i, '')}`);
  let doubt: Draft | undefined;
  for (const rival of rivals.filter((each) => changesValue(reference, each))) {
    const label = labelOf(rival.statement.block);
    const conditions = conditionsIn(label);
    const where = isRoot(rival.statement.block) ? `in ${baseName(rival.document.path)}` : `under ${shorten(label, 50)}`;
    const reason = `the variable has another value ${where}`;
    if (conditions.some((condition) => here.includes(condition))) return { reason };
    const isTheme = !isRoot(rival.statement.block) && (themeWord.test(label) || pageSelector.test(label));
    // In markup, an element around the place may switch the theme on.
    const isInMarkup =
      !document.isStylesheet && conditions.some((each) => document.text.includes(/[\w-]+/.exec(each)![0]));
    if (!isTheme || isThemed || isInMarkup) doubt ??= { text: reference.text, reason };
  }
  return doubt;
}
