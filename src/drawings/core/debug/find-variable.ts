import { childrenOf, evaluate, isGetter, type Adapter, type Variable } from './adapter';

const step = /(?:^|\.)([#$\p{L}_][$\p{L}\d_]*)|\[(\d+)\]|\["([^"\\]*)"\]|\['([^'\\]*)'\]/guy;

/** The names along a plain path such as `tree.items[0]`. Undefined for any other expression. */
function fieldsIn(expression: string): string[] | undefined {
  const steps = [...expression.matchAll(step)];
  if (steps.reduce((length, [text]) => length + text.length, 0) !== expression.length) return undefined;
  return steps.map((match) => match.slice(1).find((name) => name !== undefined)!);
}

/** Why an expression is not evaluated, since drawing must leave the program as it is. */
export function objectionTo(expression: string): string | undefined {
  const code = expression.replace(/"[^"\\]*"|'[^'\\]*'/g, '""');
  if (/[\w$)\].>!]\s*\(|`|\b(?:new|delete|await|yield)\s/.test(code))
    return 'A call could change the program. Name a variable or a field instead.';
  return /\+\+|--|<<=|>>=|(?<![=!<>])=(?!=)/.test(code) ? 'An assignment would change the program.' : undefined;
}

async function inScope(adapter: Adapter, name: string): Promise<Variable | undefined> {
  const { scopes } = (await adapter.request('scopes', { frameId: adapter.frameId })) as { scopes: Variable[] };
  for (const scope of scopes) {
    const variable = (await childrenOf(adapter, scope)).find((each) => each.name === name);
    if (variable) return variable;
  }
  return undefined;
}

/** A plain path is followed through the adapter's own lists, so that no getter on the way runs. */
export async function findVariable(adapter: Adapter, expression: string): Promise<Variable> {
  const objection = objectionTo(expression);
  if (objection) throw new Error(objection);
  const [first, ...names] = fieldsIn(expression) ?? [];
  if (first === undefined) return evaluate(adapter, expression);
  let variable = await inScope(adapter, first);
  if (!variable) throw new Error(`There is no variable "${first}" in this frame.`);
  for (const name of names) {
    if (isGetter(variable)) break;
    const children: Variable[] = variable.variablesReference > 0 ? await childrenOf(adapter, variable) : [];
    const child = children.find((each) => each.name === name || each.name === `[${name}]`);
    if (!child) throw new Error(`"${variable.name}" has no field "${name}".`);
    variable = child;
  }
  if (isGetter(variable)) throw new Error(`"${variable.name}" is a getter, and getters are never called.`);
  return variable;
}
