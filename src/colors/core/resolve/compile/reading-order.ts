import type { Statement } from '../../syntax/model/sheet';
import type { Unit, UnitSource } from './unit';

/** Each statement as a compiler meets it: those of an imported file follow its first import. */
export function* inReadingOrder(unit: Unit): Generator<[Statement, UnitSource]> {
  const seen = new Set([0]);
  const lastFirst = (source: UnitSource): [Statement, UnitSource][] =>
    source.piece.statements.map((statement): [Statement, UnitSource] => [statement, source]).reverse();
  const pending = lastFirst(unit.sources[0]);
  for (let next = pending.pop(); next; next = pending.pop()) {
    yield next;
    const [statement, { imports }] = next;
    const targets = statement.name.startsWith('@') ? imports.filter((each) => each.statement === statement) : [];
    for (const { target } of targets.filter((each) => each.target >= 0 && !seen.has(each.target)).reverse()) {
      seen.add(target);
      for (const inner of lastFirst(unit.sources[target])) pending.push(inner);
    }
  }
}
