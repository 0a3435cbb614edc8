import { childrenOf, isGetter, scopesOf, type Adapter, type Variable } from './adapter';

const beyondTheFunction = /^(?:global|static|register|closure|script|module|package)/i;

/** LLDB writes a shadowed local as "root @ main.rs:19", and Delve as "(root)". */
export const baseNameOf = (name: string): string => name.replace(/ @ .*$/, '').replace(/^\((\w+)\)$/, '$1');

/** The row in which an adapter gives what a function has returned. */
export const isReturnValue = ({ name }: { name: string }): boolean =>
  /^(?:\(?Return value\)?$|\(return\) )/i.test(name);

/** The frame's own variables. Of two with one name, the inner one counts. */
export async function localsOf(adapter: Adapter): Promise<Variable[]> {
  const all = await scopesOf(adapter);
  const scopes = all.filter(({ name, expensive }, i) => !expensive && (i === 0 || !beyondTheFunction.test(name)));
  const lists = await Promise.all(scopes.map((scope) => childrenOf(adapter, scope)));
  const locals = new Map<string, Variable>();
  for (const list of lists) {
    const visible = list.filter(
      (each) => !isGetter(each) && !adapter.dialect.isNoise(each) && !/^\(\w+\)$/.test(each.name),
    );
    const byName = new Map(visible.map((each) => [baseNameOf(each.name), each]));
    for (const [name, variable] of byName) if (!locals.has(name)) locals.set(name, { ...variable, name });
  }
  return [...locals.values()];
}

/** Where a local is declared, if the adapter lists it before that and can say so. */
export async function declarationLine(
  adapter: Adapter,
  { declarationLocationReference }: Variable,
): Promise<number | undefined> {
  if (!adapter.dialect.listsUndeclared || !declarationLocationReference) return undefined;
  const asking = Promise.resolve(adapter.request('locations', { locationReference: declarationLocationReference }));
  const location = (await asking.catch(() => undefined)) as { line?: number } | undefined;
  return location?.line;
}
