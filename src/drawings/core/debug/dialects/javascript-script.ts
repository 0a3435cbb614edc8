import { maxEntries, maxObjects, maxTotalEntries } from '../adapter';

/** A function of the roots and of readers for private fields. It reads property descriptors, so no getter runs. */
export const javaScriptScript = String.raw`(roots, privates) => {
  const { Object, Array, ArrayBuffer, Date, Function, JSON, Map, Set, String } = globalThis;
  const own = (o, key) => Object.getOwnPropertyDescriptor(o, key)?.value;
  const first = (items) => {
    const taken = [];
    for (const item of items) if (taken.push(item) > ${maxEntries}) break;
    return taken;
  };
  const classesOf = (o) => {
    const classes = [];
    for (let at = Object.getPrototypeOf(o); at; at = Object.getPrototypeOf(at)) classes.push(own(at, 'constructor'));
    return classes.filter((each) => typeof each === 'function');
  };
  const privateFields = new Map();
  const privateFieldsOf = (type) => {
    if (!privateFields.has(type)) {
      const source = Function.prototype.toString.call(type);
      const names = [...new Set(source.match(/(?<=this\.)#[A-Za-z_]\w*/g))];
      privateFields.set(type, names.filter((name) => !source.includes('get ' + name)));
    }
    return privateFields.get(type);
  };
  const plain = (o) => {
    if (typeof o === 'string') return '"' + o.slice(0, 300);
    if (typeof o === 'function') return '=<function>';
    if (o === globalThis) return '=<global>';
    if (o === null || typeof o !== 'object') return '=' + String(o).slice(0, 300);
    if (o instanceof Date) return '=' + Date.prototype.toUTCString.call(o);
  };
  const keyText = (key) => (plain(key) ?? Object.keys(key).map((name) => plain(own(key, name))).find(Boolean) ?? '={…}').slice(1);
  const content = (o) => {
    if (o instanceof Map) return ['map', first(Map.prototype.entries.call(o)).map(([key, value]) => [keyText(key), value])];
    if (o instanceof Set) return ['list', first(Set.prototype.values.call(o)).map((item) => [null, item])];
    if (Array.isArray(o) || (ArrayBuffer.isView(o) && '0' in o))
      return ['list', first(Array.prototype.keys.call(o)).map((i) => [null, own(o, i)])];
    const fields = first(Object.keys(o)).filter((key) => 'value' in Object.getOwnPropertyDescriptor(o, key));
    const entries = fields.map((key) => [key, own(o, key)]);
    for (const name of classesOf(o).flatMap(privateFieldsOf)) {
      try {
        entries.push([name, privates[name](o)]);
      } catch {}
    }
    return ['record', entries.filter(([, value]) => typeof value !== 'function')];
  };
  const ids = new Map();
  const objects = {};
  let total = 0;
  let isCut = false;
  const valueOf = (o) => {
    if (plain(o)) return plain(o);
    if (!ids.has(o) && ids.size < ${maxObjects}) ids.set(o, ids.size);
    isCut = isCut || !ids.has(o);
    return ids.has(o) ? '@' + ids.get(o) : '=…';
  };
  const values = roots.map(valueOf);
  for (const [o, id] of ids) {
    const [kind, entries] = content(o);
    const room = Math.max(0, Math.min(${maxEntries}, ${maxTotalEntries} - total));
    isCut = isCut || entries.length > room;
    total += entries.length;
    const type = kind === 'record' ? own(classesOf(o)[0] ?? Object, 'name') : '';
    const name = typeof type === 'string' && type !== 'Object' ? type : '';
    objects[id] = { kind, name, entries: entries.slice(0, room).map(([key, value]) => [key, valueOf(value)]) };
  }
  const reply = JSON.stringify({ values, objects, isCut, privateNames: [...privateFields.values()].flat() });
  return reply.replace(/[%"'\\]/g, (letter) => '%' + letter.charCodeAt(0).toString(16).toUpperCase());
}`;
