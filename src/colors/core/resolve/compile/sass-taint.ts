// Sass stops at the first thing that it lacks. This finds, by name, all that depends on a missing or broken part.
import { blocksAround, type Block, type Statement } from '../../syntax/styles/sheet';
import { isUnfinished, isVariableAssignment, type Omissions } from './repairs';
import { isMissing, type Unit, type UnitSource } from './unit';

const builtInVariables = [
  '$pi',
  '$e',
  '$epsilon',
  '$max-number',
  '$min-number',
  '$max-safe-integer',
  '$min-safe-integer',
];
const mention = /(?:(?<![\w-])([\w-]+)\.)?(\$[\w-]+(?![\w-]|\s*:)|(?<![\w$-])[\w-]+(?=\())/g;

/** `-` and `_` are one letter to Sass. */
export const sassName = (name: string): string => name.replaceAll('_', '-');

const withoutText = (value: string): string =>
  value.replace(/\/\/.*|\/\*[^]*?\*\/|"[^"]*"|'[^']*'/g, (text) =>
    /^["']/.test(text) ? (text.match(/#\{[^}]*\}/g)?.join(' ') ?? '') : '',
  );

/** The variables and functions that a statement refers to, with their namespaces. */
export function mentionsIn(
  text: string,
): { namespace: string | undefined; name: string; index: number; length: number }[] {
  return [...text.matchAll(mention)].map((match) => ({
    namespace: match[1],
    name: sassName(match[2]),
    index: match.index,
    length: match[0].length,
  }));
}

export function namespaceOf({ name, value }: Statement): string | undefined {
  if (name !== '@use') return undefined;
  const [, url = '', alias] = /^["']([^"']*)["']\s*(?:as\s+([\w*-]+))?/.exec(value) ?? [];
  return alias ?? /_?([^/:~]*?)(?:\.\w+)?$/.exec(url)![1];
}

/** The variables that a block's head brings in: parameters, and those of a loop. */
export function boundBy(prelude: string): string[] {
  const head =
    /^(?:@(?:mixin|function)\b|=)[^]*|^@each\b[^]*?\sin\s|^@for\s+\S+|\busing\s*\([^]*/.exec(prelude)?.[0] ?? '';
  return (head.replace(/:\s*(?:[\w-]+\.)?\$[\w-]+/g, '').match(/\$[\w-]+/g) ?? []).map(sassName);
}

export function callableName({ kind, name, value }: Statement): string | undefined {
  const isDefinition = kind === 'open' && (name === '@mixin' || name === '@function' || value.startsWith('='));
  return isDefinition ? sassName(/[\w-]+/.exec(value)?.[0] ?? '') : undefined;
}

const includedName = ({ name, value }: Statement): RegExpExecArray | null =>
  name === '@include' || /^\+\w/.test(value) ? /(?:([\w-]+)\.)?([\w-]+)/.exec(value) : null;

const assignedName = ({ name }: Statement): string => sassName(name.slice(name.indexOf('$')));

/** The outermost block whose variables are its own. Undefined at the top, and in conditions and loops there. */
const scopeOf = (block: Block): Block | undefined =>
  blocksAround(block).findLast(({ prelude }) => !/^@(?:if|else|each|for|while)\b/.test(prelude));

/** Each statement in the order in which it is read. */
export function* inReadingOrder(unit: Unit): Generator<[Statement, UnitSource]> {
  const seen = new Set([0]);
  const pending = unit.sources[0].piece.statements
    .map((statement): [Statement, UnitSource] => [statement, unit.sources[0]])
    .reverse();
  for (let next = pending.pop(); next; next = pending.pop()) {
    yield next;
    const [statement, { imports }] = next;
    const targets = statement.name.startsWith('@') ? imports.filter((each) => each.statement === statement) : [];
    for (const { target } of targets.filter((each) => each.target >= 0 && !seen.has(each.target)).reverse()) {
      seen.add(target);
      const source = unit.sources[target];
      for (const inner of source.piece.statements.toReversed()) pending.push([inner, source]);
    }
  }
}

export class SassTaint {
  private readonly statements: [Statement, UnitSource][];
  /** Reasons, by the name of a variable, a function or a mixin. */
  private readonly tainted = new Map<string, string>();
  private readonly taintedLocals = new Map<Block, Map<string, string>>();
  private readonly lostModules = new Map<UnitSource, Map<string, string>>();
  private readonly defined = new Set(builtInVariables);
  private readonly prefixes = [''];

  constructor(
    unit: Unit,
    private readonly omitted: Omissions,
  ) {
    this.statements = [...inReadingOrder(unit)].filter(([{ kind }]) => kind !== 'close');
    let lacking: string | undefined;
    for (const [statement, source] of this.statements) {
      const { name, value } = statement;
      const lost = source.imports.find((each) => each.statement === statement && isMissing(each));
      if (lost) omitted.set(statement, `the import "${lost.url}" is not found`);
      if (lost && name === '@import') lacking ??= omitted.get(statement);
      if (isUnfinished(statement)) omitted.set(statement, 'the line is not finished');
      if (name === '@forward') this.prefixes.push(sassName(/\bas\s+([\w-]+)\*/.exec(value)?.[1] ?? ''));
      if (statement.kind === 'open') for (const each of boundBy(statement.block.prelude)) this.defined.add(each);
      this.defined.add(callableName(statement) ?? '');
      if (!isVariableAssignment(statement)) continue;
      // The missing file may have set it, and then the default does not apply.
      if (lacking && /!default/.test(value) && !this.defined.has(assignedName(statement)))
        this.taintResult(statement, source, lacking);
      this.defined.add(assignedName(statement));
    }
  }

  isLost(name: string): boolean {
    return this.spellings(name).some((each) => this.tainted.has(each));
  }

  /** Omits all that depends on what is omitted already. */
  spread(): void {
    for (let before = -1; before !== this.omitted.size;) {
      before = this.omitted.size;
      let inside: { block: Block; reason: string } | undefined;
      let lostCondition: { parent: Block | undefined; reason: string } | undefined;
      for (const [statement, source] of this.statements) {
        const { block, kind, name } = statement;
        if (inside && !blocksAround(block).includes(inside.block)) inside = undefined;
        const lostBranch =
          name === '@else' && lostCondition?.parent === block.parent ? lostCondition?.reason : undefined;
        const reason = this.omitted.get(statement) ?? inside?.reason ?? lostBranch ?? this.lackIn(statement, source);
        if (!inside && name === '@if') lostCondition = undefined;
        if (reason === undefined) continue;
        this.omitted.set(statement, reason);
        this.taintResult(statement, source, reason);
        if (kind === 'open' && !inside && /^@(?:if|else)$/.test(name)) lostCondition = { parent: block.parent, reason };
        if (kind === 'open') inside ??= { block, reason };
      }
    }
  }

  private lackIn(statement: Statement, source: UnitSource): string | undefined {
    const scope = scopeOf(statement.block);
    const text = withoutText(`${statement.name.includes('{') ? statement.name : ''} ${statement.value}`);
    const [, namespace, mixin] = includedName(statement) ?? [];
    const mentions = statement.name === '@forward' && !text.includes('with') ? [] : mentionsIn(text);
    if (mixin) mentions.push({ namespace, name: sassName(mixin), index: -1, length: 0 });
    const bound = new Set(blocksAround(statement.block).flatMap(({ prelude }) => boundBy(prelude)));
    for (const { namespace: from, name, index } of mentions) {
      const spellings = this.spellings(name);
      const local = from ? undefined : scope && this.taintedLocals.get(scope)?.get(name);
      const global =
        bound.has(name) && !from ? undefined : spellings.map((each) => this.tainted.get(each)).find(Boolean);
      const reason = this.lostModules.get(source)?.get(from ?? '') ?? local ?? global;
      if (reason) return reason;
      const mustExist = name.startsWith('$') || (index < 0 && !/^(?:load-css|apply)$/.test(name));
      if (mustExist && !spellings.some((each) => this.defined.has(each))) return `${name} is not defined`;
    }
    return undefined;
  }

  /** A name, and what it may have been before `@forward … as prefix-*`. */
  private spellings(name: string): string[] {
    const sign = name.startsWith('$') ? '$' : '';
    return this.prefixes
      .filter((prefix) => name.startsWith(sign + prefix))
      .map((prefix) => sign + name.slice(sign.length + prefix.length));
  }

  private taintResult(statement: Statement, source: UnitSource, reason: string): void {
    const scope = scopeOf(statement.block);
    const add = <Key>(maps: Map<Key, Map<string, string>>, key: Key, name: string): void =>
      void maps.set(key, (maps.get(key) ?? new Map<string, string>()).set(name, reason));
    const callable = callableName(statement) ?? /^@function\s+([\w-]+)/.exec(scope?.prelude ?? '')?.[1];
    if (callable) this.tainted.set(sassName(callable), reason);
    const namespace = namespaceOf(statement);
    if (namespace) add(this.lostModules, source, namespace);
    if (statement.name === '@use' || statement.name === '@forward')
      for (const [, name] of statement.value.matchAll(/(\$[\w-]+)\s*:/g)) this.tainted.set(sassName(name), reason);
    if (!isVariableAssignment(statement)) return;
    if (scope && !statement.value.includes('!global')) add(this.taintedLocals, scope, assignedName(statement));
    else this.tainted.set(assignedName(statement), reason);
  }
}
