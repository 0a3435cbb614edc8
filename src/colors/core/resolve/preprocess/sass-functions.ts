import { sassArithmetic } from './arithmetic';
import { bind, colorModule, globalColorFunctions, type BuiltIn } from './sass-colors';
import { numberOf, textOf, toCss, type Value } from './values';

/** Keys are equal if their CSS is, but a quoted "red" is not the color red. */
function keyOf(value: Value): string | undefined {
  const css = toCss(value?.type === 'color' ? { ...value, written: undefined } : value, true);
  return css === undefined ? undefined : `${value?.type} ${css}`;
}

const get: BuiltIn = ({ positional: [map, ...keys] }) => {
  let found = keys.length > 0 ? map : undefined;
  for (const key of keys.map(keyOf)) {
    if (found?.type !== 'map' || key === undefined) return undefined;
    // An unknown key could be the one that is asked for.
    const entry = found.entries.findLast(([candidate]) => (keyOf(candidate) ?? key) === key);
    found = !entry ? { type: 'null' } : entry[0] && entry[1];
  }
  return found;
};

const merge: BuiltIn = (args) => {
  const maps = bind(args, 'map1', 'map2').map((map) =>
    map?.type === 'map' ? map.entries : map?.type === 'list' && map.items.length === 0 ? [] : undefined,
  );
  const [first, second] = maps;
  return first && second && first.length + second.length <= 10_000
    ? { type: 'map', entries: [...first, ...second] }
    : undefined;
};

const nth: BuiltIn = (args) => {
  const [list, index] = bind(args, 'list', 'n');
  if (list?.type !== 'list' || index?.type !== 'number' || index.value === 0) return undefined;
  return list.items.at(index.value > 0 ? index.value - 1 : index.value);
};

const unquote: BuiltIn = ({ positional: [text] }) => (text?.type === 'text' ? textOf(text.text) : undefined);

function onNumber(change: (value: number) => number, newUnit?: string): BuiltIn {
  return ({ positional: [number, ...others] }) =>
    number?.type === 'number' && others.length === 0
      ? numberOf(change(number.value), newUnit ?? number.unit)
      : undefined;
}

const math: Record<string, BuiltIn> = {
  percentage: onNumber((value) => 100 * value, '%'),
  round: onNumber((value) => Math.sign(value) * Math.round(Math.abs(value))),
  floor: onNumber(Math.floor),
  ceil: onNumber(Math.ceil),
  abs: onNumber(Math.abs),
};

/** By module; '' holds the global names. */
const builtIns: Record<string, Record<string, BuiltIn>> = {
  '': { ...globalColorFunctions, ...math, 'map-get': get, 'map-merge': merge, nth, unquote },
  'sass:color': colorModule,
  'sass:math': { ...math, div: ({ positional: [a, b] }) => sassArithmetic('/', a, b) },
  'sass:map': { get, merge },
  'sass:list': { nth },
  'sass:string': { unquote },
};

export function sassFunction(module: string, name: string): BuiltIn | undefined {
  return Object.hasOwn(builtIns, module) && Object.hasOwn(builtIns[module], name) ? builtIns[module][name] : undefined;
}
