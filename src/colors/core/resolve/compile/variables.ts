// Sass and Less variables by name, for the hover and for edits.
import { append } from '../../../../shared/core/multimap';
import { perObject } from '../../../../shared/core/per-stamp';
import { reachedFrom } from '../../../../shared/core/search';
import type { Source } from '../../syntax/model/source';
import type { Statement } from '../../syntax/model/sheet';
import type { Compiled } from './compile-unit';
import { placeOf } from './job';
import { isOnePlace, placesIn } from './places';
import { isVariableAssignment } from './repairs';

export interface Assignment extends Source {
  readonly name: string;
  readonly source: number;
  /** Those that are colors. */
  readonly values: readonly string[];
}

export const plainName = (spelling: string): string => spelling.replace(/^[\w-]+\./, '').replaceAll('_', '-');

/** The variables and functions that a text mentions. */
export const namesIn = (text: string): string[] =>
  (text.match(/[$@]\{?[\w-]+|(?<![\w-])[\w-]+(?=\()/g) ?? []).map((name) => plainName(name.replace('{', '')));

/** In reading order. */
export const assignmentsIn = perObject(({ unit, notes }: Compiled): Map<string, Assignment[]> => {
  const byName = new Map<string, Assignment[]>();
  for (const [statement, from] of unit.inReadingOrder()) {
    if (!isVariableAssignment(statement) || statement.start < from.preludeLength) continue;
    const source = from.number;
    const isLess = unit.dialect === 'less';
    const isNoted = isLess || isOnePlace(statement.value.replace(/\s*!\w+/g, ''));
    const noted = notes.get(placeOf(source, isLess ? statement.start : statement.valueStart));
    const values = (isNoted && noted?.values) || [];
    const piece = from.preludeLength > 0 ? { ...from.piece, start: from.start - from.preludeLength } : from.piece;
    const { name } = statement;
    append(byName, plainName(name), { name, source, document: from.file, piece, statement, values });
  }
  return byName;
});

/** The assignments that gave the variables in a stretch of a source their colors, nearest first. */
export function variableChain(
  compiled: Compiled,
  source: number,
  start: number,
  end: number,
  limit: number,
): Assignment[] {
  const chain = new Set<Assignment>();
  const follow = (number: number, from: number, to: number): void => {
    for (const place of placesIn(compiled.unit.sources[number].piece)) {
      if (place.kind !== 'variable' || place.start < from || place.end > to) continue;
      const id = placeOf(number, place.start);
      const values = (compiled.notes.get(id) ?? compiled.tried.get(id))?.values ?? [];
      const named = assignmentsIn(compiled).get(plainName(place.text)) ?? [];
      const giver = named.findLast(
        (each) => each.statement !== place.statement && each.values.some((css) => values.includes(css)),
      );
      if (giver && chain.size < limit) chain.add(giver);
    }
  };
  follow(source, start, end);
  for (const { source: number, statement } of chain)
    follow(number, statement.valueStart, statement.valueStart + statement.value.length);
  return [...chain];
}

/** Whether a variable is, or is made from, the one that a statement assigns. */
export function dependsOn(compiled: Compiled, variable: string, { name }: Statement): boolean {
  const usedBy = (each: string): string[] =>
    (assignmentsIn(compiled).get(each) ?? []).flatMap(({ statement }) => namesIn(statement.value));
  return reachedFrom([plainName(variable)], usedBy).has(plainName(name));
}
