import { detached } from './text';

/** Remembers what `work` gives for an object, until that object's stamp differs. */
export function perStamp<Owner extends object, T>(
  stampOf: (owner: Owner) => number,
  work: (owner: Owner) => T,
): (owner: Owner) => T {
  const results = new WeakMap<Owner, { stamp: number; result: T }>();
  return (owner) => {
    const stamp = stampOf(owner);
    if (results.get(owner)?.stamp !== stamp) results.set(owner, { stamp, result: work(owner) });
    return results.get(owner)!.result;
  };
}

/** Remembers what `work` gives for an object that never changes. */
export function perObject<Owner extends object, T>(work: (owner: Owner) => T): (owner: Owner) => T {
  const results = new WeakMap<Owner, T>();
  return (owner) => {
    let result = results.get(owner);
    if (result === undefined) {
      result = work(owner);
      results.set(owner, result);
    }
    return result;
  };
}

const maxTexts = 20_000;

/** Remembers what `work` gives for a text, and starts afresh when it holds too many. It keeps no document alive. */
export function perText<T>(work: (text: string) => T): (text: string) => T {
  const results = new Map<string, T>();
  return (text) => {
    const known = results.get(text);
    if (known !== undefined || results.has(text)) return known as T;
    if (results.size >= maxTexts) results.clear();
    const copy = detached(text);
    const result = work(copy);
    results.set(copy, result);
    return result;
  };
}
