// The values of Stylus variables and of CSS Modules' `@value`, where they are a color or another such name.
import { append } from '../../../../shared/core/multimap';
import { firstIndex } from '../../../../shared/core/search';
import { names, type Color } from '../../color/color';
import { parseColor } from '../../color/parse';
import { perVersion, type ColorDocument } from '../../syntax/document';
import type { Reference } from '../../syntax/model/occurrence';
import { valueRulesOf } from '../../syntax/references';
import { offsetOf, type Source } from '../../syntax/model/source';
import { isStylusAssignment, isStylusParameter, stylusValue } from '../../syntax/styles/plain-variables';
import { blocksAround } from '../../syntax/model/sheet';
import type { Context } from '../../resolve/context';

const maxChain = 32;
const controlFlow = /^(?:if|else|unless|for)\b/;
const oneWord = /^\$?[a-z_][\w-]*$/i;

export function valueColor({ scope, document: first }: Context, wanted: string): Color | undefined {
  let [document, name]: [ColorDocument | undefined, string] = [first, wanted];
  for (let steps = 0; document && steps < maxChain; steps++) {
    const rule = valueRulesOf(document).get(name);
    if (!rule) return document === first && steps > 0 ? names.get(name) : undefined;
    if (!rule.url && !(oneWord.test(rule.value) && valueRulesOf(document).has(rule.value)))
      return parseColor(rule.value);
    const file = scope.files.get(document.path);
    if (rule.url)
      document = scope.files.get(
        file?.targets[file.outline.imports.findIndex(({ url }) => url === rule.url)] ?? '',
      )?.document;
    name = rule.value;
  }
  return undefined;
}

interface StylusAssignment extends Source {
  /** It lies in a condition or a loop. */
  readonly isConditional: boolean;
}

const assignmentsByName = perVersion((document) => {
  const byName = new Map<string, StylusAssignment[]>();
  for (const piece of document.pieces.filter(({ syntax }) => syntax === 'stylus')) {
    for (const statement of piece.statements.filter((each) => isStylusAssignment(piece, each))) {
      const isConditional = blocksAround(statement.block).some(({ prelude }) => controlFlow.test(prelude));
      append(byName, statement.name, { document, piece, statement, isConditional });
    }
  }
  return byName;
});

const assignmentsIn = (document: ColorDocument, name: string): readonly StylusAssignment[] =>
  assignmentsByName(document).get(name) ?? [];

/** Undefined also where a condition, a default or the order of files would have to be worked out. */
function assignmentAt({ properties }: Context, name: string, at: Source): Source | undefined {
  if (isStylusParameter(name, at.statement)) return undefined;
  const around = blocksAround(at.statement.block);
  const own = assignmentsIn(at.document as ColorDocument, name);
  if (own.some(({ isConditional, statement }) => isConditional && !around.includes(statement.block))) return undefined;
  const visible = own.filter(
    (each) => offsetOf(each) < offsetOf(at) && (!each.statement.block.parent || around.includes(each.statement.block)),
  );
  const isDefault = ({ piece, statement }: Source): boolean =>
    /[?:]=/.test(piece.text.slice(statement.start, statement.valueStart + 2));
  const certain = visible.findLast((each) => !isDefault(each));
  if (certain) return certain;
  const others = properties.app.sheets.flatMap(({ file }) =>
    file.document === at.document ? [] : assignmentsIn(file.document!, name),
  );
  const all = [...visible, ...others.filter(({ statement }) => !statement.block.parent)];
  return new Set(all.map(({ statement }) => stylusValue(statement))).size === 1 ? all[0] : undefined;
}

export function stylusColor(context: Context, { start, text }: Reference): Color | undefined {
  const { document } = context;
  const piece = document.pieces.findLast((each) => each.syntax === 'stylus' && each.start <= start)!;
  const statement = piece.statements[firstIndex(piece.statements, (each) => piece.start + each.start > start) - 1];
  let [at, value]: [Source, string] = [{ document, piece, statement }, text];
  for (let steps = 0; oneWord.test(value) && steps < maxChain; steps++) {
    const assignment = assignmentAt(context, value, at);
    if (!assignment)
      return steps > 0 && assignmentsIn(at.document as ColorDocument, value).length === 0
        ? names.get(value)
        : undefined;
    [at, value] = [assignment, stylusValue(assignment.statement)];
  }
  return parseColor(value);
}
