// Which Sass and Less variables have a color at a statement. Only the compiler knows, so it is asked.
import { getOrAdd } from '../../../../shared/core/multimap';
import { perObject } from '../../../../shared/core/per-stamp';
import { hasIdentity } from '../../color/color';
import { parseColor } from '../../color/parse';
import { isInPackage } from '../../project/packages';
import type { Compiled } from '../../resolve/compile/compile-unit';
import { placeOf } from '../../resolve/compile/job';
import { placesIn } from '../../resolve/compile/places';
import type { Runs } from '../../resolve/compile/runs';
import { boundBy, namespaceOf } from '../../resolve/compile/sass-names';
import type { Question } from '../../resolve/compile/unit';
import { assignmentsIn, plainName } from '../../resolve/compile/variables';
import type { Context } from '../../resolve/context';
import type { Occurrence } from '../../syntax/model/occurrence';
import { blocksAround, type Statement } from '../../syntax/model/sheet';

/** The value of each spelling that is in reach, by source and offset of the statement. Undefined if it has several. */
type Answers = Map<number, Map<string, string | undefined>>;

const maxHolders = 60;
const holdsLiteral = /#[\da-f]{3}|(?:rgba?|hsla?|hwb|lab|lch|color)\(/i;
const askedOf = perObject<Compiled, Map<string, Promise<Answers>>>(() => new Map());

function holdersOf(compiled: Compiled, identity: string): string[] {
  const isWanted = (css: string): boolean => hasIdentity(parseColor(css), identity);
  const assigned = [...assignmentsIn(compiled).values()].flat().filter(({ values }) => values.some(isWanted));
  const used = compiled.unit.sources.flatMap(({ piece }, source) =>
    placesIn(piece).filter(
      ({ kind, start }) => kind === 'variable' && compiled.notes.get(placeOf(source, start))?.values.some(isWanted),
    ),
  );
  const names = [...assigned.map(({ name }) => name), ...used.map(({ text }) => text)];
  return [...new Set(names.map((name) => name.replace(/^[\w-]+\./, '')))]
    .filter((name) => /^[$@][\w-]+$/.test(name))
    .slice(0, maxHolders);
}

function questionsFor({ unit }: Compiled, holders: readonly string[]): Question[] {
  const questions: Question[] = [];
  unit.sources.forEach(({ file, piece }, source) => {
    if (source > 0 && isInPackage(file.path)) return;
    const namespaces = piece.statements.flatMap((each) =>
      /^["']sass:/.test(each.value) ? [] : (namespaceOf(each) ?? []),
    );
    const prefixes = ['', ...namespaces.filter((each) => each !== '*').map((each) => `${each}.`)];
    const named = new Set(placesIn(piece).flatMap(({ kind, statement }) => (kind === 'name' ? statement : [])));
    const holdsColor = (each: Statement): boolean =>
      named.has(each) || holdsLiteral.test(each.value) || each.name.startsWith('--');
    for (const statement of piece.statements.filter(
      (each) => each.name !== '@else' && each.kind !== 'close' && holdsColor(each),
    )) {
      for (const variable of prefixes.flatMap((prefix) => holders.map((name) => prefix + name)))
        questions.push({ source, statement, variable, place: -1 - questions.length });
    }
  });
  return questions;
}

/** In a mixin that nobody includes, a name that is not the mixin's own means what it does at the end of the file. */
function meansGlobal(compiled: Compiled, { statement, variable }: Question): boolean {
  const around = blocksAround(statement.block);
  const outermost = around.at(-1);
  const name = plainName(variable);
  const isParameter = around.some(
    ({ prelude }) => boundBy(prelude).includes(name) || (name.startsWith('@') && prelude.includes(name)),
  );
  const isLocal = assignmentsIn(compiled)
    .get(name)
    ?.some((each) => blocksAround(each.statement.block).at(-1) === outermost);
  return /^(?:@mixin|=|[.#][\w-]+\s*\()/.test(outermost?.prelude ?? '') && !isParameter && !isLocal;
}

async function ask(runs: Runs, compiled: Compiled, holders: readonly string[]): Promise<Answers> {
  const questions = questionsFor(compiled, holders);
  const { notes, tried } = await runs.again(compiled.unit, questions);
  const answers: Answers = new Map();
  for (const question of questions) {
    const note = notes.get(question.place) ?? (meansGlobal(compiled, question) ? tried.get(question.place) : undefined);
    if (!note?.values.length) continue;
    const key = placeOf(question.source, question.statement.start);
    const value = note.values.length === 1 && !note.hasOther ? note.values[0] : undefined;
    getOrAdd(answers, key, () => new Map<string, string | undefined>()).set(question.variable, value);
  }
  return answers;
}

/** As CSS, by spelling. A variable counts only if it is in reach in every compile, and has one value in all. */
export async function variablesAt(
  { project, computed }: Context,
  { piece, statement }: Occurrence,
  identity: string,
  /** Else all that hold the color somewhere. */
  variable?: string,
): Promise<Map<string, string | undefined>> {
  if (!piece || !statement) return new Map();
  const { runs } = project.compilations;
  const start = piece.start + statement.start;
  const all: Map<string, string | undefined>[] = [];
  for (const { compiled, number, shift } of computed?.partsAt(start) ?? []) {
    const holders = variable ? [variable.replace(/^[\w-]+\./, '')] : holdersOf(compiled, identity);
    // Most often the only holder is the variable that is being declared.
    if (holders.every((name) => name === statement.name || !/^[$@][\w-]+$/.test(name))) return new Map();
    const answers = await getOrAdd(askedOf(compiled), holders.join(), () => ask(runs, compiled, holders));
    all.push(answers.get(placeOf(number, start - shift)) ?? new Map<string, undefined>());
  }
  const everywhere = [...(all.at(0) ?? [])].filter(([name]) => all.every((each) => each.has(name)));
  return new Map(
    everywhere.map(([name, css]) => [name, all.every((each) => each.get(name) === css) ? css : undefined]),
  );
}
