import { plainValue, stringValue, unreadable } from '../../heap';
import { evaluate, type Variable } from '../adapter';
import { addressIn, careful, childNamed, shortType, type Dialect } from '../dialect';

/** An entry of a map has the type "key: value". */
const typeOf = ({ type = '' }: Variable): string => type.replace(/^[\w.]+: /, '');

export const delve: Dialect = {
  ...careful,
  hasLastingIds: true,
  plain(variable) {
    const { value } = variable;
    if (value.startsWith('(unreadable')) return unreadable;
    if (typeOf(variable) === 'string') return careful.plain(variable) ?? stringValue(value.slice(1));
    return /^(?!\[|map\[)(?:\S+|interface \{\}) nil$|^nil </.test(value) ? plainValue('nil') : careful.plain(variable);
  },
  /** A preview seldom has the address, so it is asked for. Without "call", an expression runs no code. */
  async addressOf(variable, adapter) {
    const { value, name, evaluateName } = variable;
    const shown = addressIn(/^\*?\(\*[^)]*\)\((0x\w+)\)/.exec(value)?.[1]);
    const type = typeOf(variable);
    if (shown || !evaluateName || name === '' || /^(?:\[|map\[|interface)/.test(type)) return shown;
    const { value: number } = await evaluate(adapter, `uintptr(${type.startsWith('*') ? '' : '&'}${evaluateName})`);
    return BigInt(/^\d+/.exec(number)![0]).toString(16);
  },
  inner({ value }, children) {
    if (children.length !== 1) return undefined;
    // An interface shows as "name(concrete type) content".
    return childNamed(children, '') ?? (/^[\w./ {}-]+\(/.test(value) ? childNamed(children, 'data') : undefined);
  },
  kindOf(variable) {
    const type = typeOf(variable);
    if (type.startsWith('map[')) return 'map';
    return type.startsWith('[') ? 'list' : undefined;
  },
  nameOf: (variable) => shortType(typeOf(variable).replace(/\[.*\]$/, '')),
};
