import { careful, type Dialect } from '../dialect';
import { evaluateWhole, type WholeReply } from '../whole-reading';
import { javaScriptScript } from './javascript-script';

/** VS Code's own debugger. Its lists give no identity, so cycles are found only by `readWhole`. */
export const javaScript: Dialect = {
  ...careful,
  isNoise: (variable) =>
    careful.isNoise(variable) ||
    variable.presentationHint?.visibility === 'internal' ||
    /^(?:Function|function|global|Window|Module)$/.test(variable.type ?? '') ||
    /^(?:ƒ|Symbol\()/.test(variable.value) ||
    /^(?:__dirname|__filename|exports)$/.test(variable.name) ||
    (variable.name === 'this' && variable.value === 'undefined') ||
    (variable.name === 'length' && variable.evaluateName?.endsWith('.length') === true),
  kindOf({ type }) {
    if (type === 'Map') return 'pairs';
    return type === 'Array' || type === 'Set' ? 'list' : undefined;
  },
  nameOf: ({ type = '' }) => (type === 'Object' ? '' : type),
  async readWhole(adapter, roots) {
    const given = roots.map(({ evaluateName }) => evaluateName!.replace(/\["(#\w+)"\]/g, '.$1'));
    const read = (names: readonly string[]): Promise<WholeReply | undefined> => {
      const readers = names.map((name) => `"${name}": (o) => o.${name}`);
      return evaluateWhole(adapter, `(${javaScriptScript})([${given.join()}], {${readers.join()}})`);
    };
    // Each round may reach further classes with private fields.
    let known: string[] = [];
    let reply = await read(known);
    for (let round = 0; round < 5 && reply; round++) {
      const names = [...new Set(reply.privateNames)].filter((name) => /^#\w+$/.test(name));
      if (names.length === known.length) break;
      known = names;
      reply = await read(known);
    }
    return reply;
  },
};
