import type { Fault } from '../../../../structures/fault';
import type { Look } from '../../shape/build';
import { graphOf, type Edge } from '../../shape/graphs';
import { maxEdgesRead, type Syntax } from './syntax';

/** A comment must match in one way only, or a banner of "#" would take for ever to rule out. */
const start =
  /^(?:\s|(?:\/\/|#).*(?!.)|\/\*(?:[^*]|\*(?!\/))*\*\/)*(?:strict\s+)?(di)?graph\b\s*(?:"[^"]*"|[\w.]+)?\s*\{/i;
const tokens = /\/\/.*|\/\*[^]*?\*\/|^#.*|"(?:[^"\\]|\\[^])*"|<(?:[^<>]|<[^<>]*>)*>|->|--|-?[\p{L}\d_.]+|\S/gmu;

const nameOf = (token: string): string =>
  /^["<]/.test(token)
    ? token
        .slice(1, -1)
        .replace(/\\(["\\])/g, '$1')
        .replace(/\\[nlr]/g, ' ')
    : token;

/** DOT's keywords may have any case, but "Graph { nodes: … }" is a program's own type. */
const isPrintedValue = (header: string, text: string): boolean =>
  /Graph\s*\{$/.test(header) && !/--|->/.test(text.replace(/"[^"]*"/g, ''));

/** Without a record's ports and braces. */
function labelOf(written: string, id: string): string {
  const fields = written.includes('|') ? written.replace(/<\w+>|[{}]/g, '').split('|') : [written];
  const filled = fields.map((field) => field.trim()).filter(Boolean);
  return filled.join(' | ').replaceAll('\\N', id);
}

/** The statement that is being read at one level of braces. */
interface Level {
  /** Every node that is named inside, for an edge to or from the braces. */
  readonly members: Set<string>;
  operands: string[][];
  awaitsOperand: boolean;
}

const newLevel = (): Level => ({ members: new Set(), operands: [], awaitsOperand: true });

/** Graphviz's language. Of its attributes, only labels, weights, directions and invisibility are used. */
export const dot: Syntax = {
  format: 'DOT',
  read(text) {
    const header = start.exec(text.slice(0, 5000));
    if (!header || isPrintedValue(header[0], text)) return undefined;
    const all = [...text.slice(header[0].length).matchAll(tokens)].filter(([token]) => !/^(?:\/[/*]|#)/.test(token));
    const looks = new Map<string, Look>();
    const edges: Edge[] = [];
    // They only hold a place in the layout.
    const invisible = new Set<string>();
    const levels = [newLevel()];
    let attributes = new Map<string, string>();

    function addEdge(from: string, to: string): void {
      const weight = attributes.get('label') ?? attributes.get('weight');
      const direction = attributes.get('dir') ?? 'forward';
      if (direction !== 'back') edges.push([from, to, weight]);
      if (direction !== 'forward') edges.push([to, from, weight]);
    }
    function endStatement(level: Level): void {
      const { operands } = level;
      const label = attributes.get('label');
      const isInvisible = /\binvis/.test(attributes.get('style') ?? '');
      for (const id of operands.length === 1 ? operands[0] : []) {
        if (label !== undefined) looks.set(id, { label: labelOf(label, id) });
        if (isInvisible) invisible.add(id);
      }
      for (const [i, targets] of isInvisible ? [] : operands.slice(1).entries())
        for (const from of operands[i]) if (edges.length < maxEdgesRead) for (const to of targets) addEdge(from, to);
      Object.assign(level, { operands: [], awaitsOperand: true });
      attributes = new Map();
    }
    function addOperand(level: Level, ids: string[]): void {
      if (!level.awaitsOperand) endStatement(level);
      for (const id of ids) level.members.add(id);
      level.operands.push(ids);
      level.awaitsOperand = false;
    }

    let stopped: Fault | undefined;
    for (let i = 0; levels.length > 0 && !stopped; i++) {
      const level = levels.at(-1)!;
      const [token = '', next] = [all[i]?.[0], all[i + 1]?.[0]];
      if (!token) stopped = { fault: 'The text ends before its closing "}".', at: text.trimEnd().length };
      else if (token === '[') {
        for (; i < all.length && all[i][0] !== ']'; i++)
          if (all[i][0] === '=') attributes.set(nameOf(all[i - 1][0]), nameOf(all[i + 1]?.[0] ?? ''));
        endStatement(level);
      } else if (token === '->' || token === '--') level.awaitsOperand = true;
      else if (token === ';' || token === ',') endStatement(level);
      else if (token === '{') {
        if (!level.awaitsOperand) endStatement(level);
        levels.push(newLevel());
      } else if (token === '}') {
        endStatement(levels.pop()!);
        if (levels.length > 0) addOperand(levels.at(-1)!, [...level.members]);
      } else if (token === ':' || (/^subgraph$/i.test(token) && next !== '{')) i++;
      else if (next === '=') i += 2;
      else if (/^(?:graph|node|edge)$/i.test(token)) endStatement(level);
      else if (!/^(?:["<].|-?[\p{L}\d_.])/su.test(token))
        stopped = { fault: `DOT has no "${token}" here.`, at: header[0].length + all[i].index };
      else if (!/^subgraph$/i.test(token)) {
        addOperand(level, [nameOf(token)]);
        if (!looks.has(nameOf(token))) looks.set(nameOf(token), { label: nameOf(token) });
      }
    }
    for (const level of levels) endStatement(level);
    const ids = [...looks.keys()].filter((id) => !invisible.has(id));
    const shown = edges.filter(([from, to]) => !invisible.has(from) && !invisible.has(to));
    return { ...graphOf(ids, shown, Boolean(header[1]), looks), stopped };
  },
};
