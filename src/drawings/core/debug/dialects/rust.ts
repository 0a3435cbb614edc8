// Rust's types as its own formatters for LLDB show them.
import { plainValue, type Value } from '../../heap';
import type { Variable } from '../adapter';
import { addressIn, childNamed, shortType, type List } from '../dialect';

const wrappers =
  /^(?:core|alloc|std)::[\w:]*\b(?:Rc|Arc|Weak|RcInner|RcBox|ArcInner|Box|Unique|NonNull|Cell|RefCell|UnsafeCell|Ref|RefMut|Mutex|RwLock|Pin|ManuallyDrop|MaybeDangling|Reverse)</;

/** The variant that an enum holds, which its summary starts with. */
export const variantOf = ({ value, type }: Variable): string | undefined =>
  type?.includes('::') ? /^(?:0x[\da-f]+ )?([A-Z]\w*)(?=[({])/.exec(value)?.[1] : undefined;

export function plainRust({ value, type = '' }: Variable): Value | undefined {
  // A Weak that never pointed anywhere.
  if (/^f{8}(?:f{8})?$/.test(addressIn(value) ?? '')) return plainValue('None');
  // These have no formatter, and their raw form is mostly memory that was never set.
  const raw = /^alloc::collections::btree::\w+::(BTree(?:Map|Set))</.exec(type);
  return raw && !value.startsWith('size=') ? plainValue(`<${raw[1]}>`) : undefined;
}

export const isRustNoise = ({ type = '' }: Variable): boolean =>
  /^(?:core::marker::Phantom|alloc::alloc::Global$)/.test(type);

/** Behind a pointer, an enum lists every variant. All but one hold garbage, which leads on without end. */
async function activeVariant(variable: Variable, all: Variable, list: List): Promise<Variable> {
  const variants = await list(all);
  const nameOf = ({ type }: Variable): string => shortType(type?.replace(/\$Variant$/, ''));
  let active = variants.find((variant) => nameOf(variant) === variantOf(variable));
  for (const variant of active ? [] : variants) {
    const tag = childNamed(await list(variant), '$discr$')?.value;
    if (variant.name === `$variant$${tag}`) active = variant;
  }
  active ??= childNamed(variants, '$variant$');
  const content = active && childNamed(await list(active), 'value');
  if (!active || !content) return { ...variable, value: '?', variablesReference: 0 };
  const value = nameOf(active) + (content.variablesReference > 0 ? '(' : '');
  return { ...content, value, type: variable.type?.replace(/ ?\*$/, ''), memoryReference: undefined };
}

export async function innerRust(
  variable: Variable,
  children: readonly Variable[],
  list: List,
): Promise<Variable | undefined> {
  const all = childNamed(children, '$variants$');
  if (all) return activeVariant(variable, all, list);
  const { type = '' } = variable;
  if (type.startsWith('core::option::Option<')) return childNamed(children, '0', '__0');
  if (!wrappers.test(type)) return undefined;
  const strong = /Inner<|RcBox</.test(type) ? childNamed(children, 'strong') : undefined;
  // The value that a Weak points to may have been dropped.
  if (strong && childNamed(await list(strong), 'value')?.value === '0')
    return { ...variable, value: 'None', variablesReference: 0 };
  return childNamed(children, 'value', 'data', 'ptr', 'pointer', '__pointer', '0');
}
