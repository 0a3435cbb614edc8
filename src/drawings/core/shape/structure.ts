import type { Arrow } from '../../../pictures/picture';
import { countOf } from '../../../shared/core/text';
import { isEmptyLink, summaryOf, unwrap, type Compound, type Data } from './data';
import { keyOf, type DrawnNode, type Structure } from './drawing';
import { fieldsOf, linksOf, type Field, type Links } from './links';

const mostFields = 10;
const mainNames = ['key', 'val', 'value', 'name', 'label', 'data', 'elem', 'item', 'id'];

type Look = Pick<DrawnNode, 'label' | 'note' | 'fields' | 'key'>;

interface Child extends Pick<DrawnNode, 'side' | 'edge'> {
  readonly data: Data;
  /** The field that leads to it. */
  readonly via: string;
}

/** Breadth first. A compound that comes again becomes an arrow. It stops one node past `maxNodes`. */
function build(
  root: Compound,
  maxNodes: number,
  expand: (compound: Compound) => [Look, Child[]],
): Pick<Structure, 'nodes' | 'arrows'> {
  const nodes: DrawnNode[] = [];
  const arrows: Arrow[] = [];
  const indexes = new Map<Data, number>([[root, 0]]);
  const queue: (Child & { parent: number })[] = [{ data: root, via: '', parent: -1 }];
  for (const { data, parent, side, edge } of queue) {
    const index = nodes.length;
    const [look, children]: [Look, Child[]] =
      data.kind === 'scalar' ? [{ label: summaryOf(data), key: keyOf(data) }, []] : expand(data);
    if (nodes.push({ ...look, id: String(index), parent, side, edge }) > maxNodes) break;
    for (const child of children) {
      const known = indexes.get(child.data);
      if (known !== undefined) arrows.push({ from: String(index), to: String(known), label: child.via, dashed: true });
      else indexes.set(child.data, queue.push({ ...child, parent: index }) - 1);
    }
  }
  return { nodes, arrows };
}

const line = ({ name, keyed, value }: Field): string => (keyed ? `${name}: ` : '') + summaryOf(value, 1);

/** A node shows its main value, with the others as a note. */
function valueLook({ name }: Compound, values: Field[]): Look {
  const rank = (field: Field): number =>
    (mainNames.indexOf(field.name.toLowerCase().replace(/^[_#]+/, '')) + 1 || mainNames.length + 1) +
    (isEmptyLink(field.value) ? 100 : 0);
  const main = values.reduce<Field | undefined>(
    (best, field) => (!best || rank(field) < rank(best) ? field : best),
    undefined,
  );
  if (!main) return { label: name || '•' };
  const others = values.filter((field) => field !== main && !isEmptyLink(field.value)).slice(0, mostFields);
  return {
    label: summaryOf(main.value),
    note: others.map(line).join(', ') || undefined,
    key: main.value.kind === 'scalar' ? keyOf(main.value) : undefined,
  };
}

function expandNode(compound: Compound, { shape, names, sides, members }: Links): [Look, Child[]] {
  const values: Field[] = [];
  const children: Child[] = [];
  const isLeafVariant = !fieldsOf(compound).some(
    ({ name, value }) => names.has(name) && (value.kind !== 'scalar' || isEmptyLink(value)),
  );
  for (const field of fieldsOf(compound)) {
    const { name: via, keyed, value } = field;
    if (value.kind === 'scalar') {
      // In Leaf(1) the first position holds a value, though in Node(…, …) it holds a link.
      if (!names.has(via) || (!keyed && isLeafVariant)) values.push(field);
      else if (!isEmptyLink(value) && (value.quoted || !/^[A-Z]\w*$/.test(value.text)))
        children.push({ data: value, via, side: sides?.get(via) });
    } else if (members.has(value)) children.push({ data: value, via, side: sides?.get(via) });
    else if (!names.has(via) || shape !== 'tree') values.push(field);
    else
      for (const item of fieldsOf(value))
        if (!isEmptyLink(item.value))
          children.push({ data: item.value, via, edge: item.keyed ? item.name : undefined });
  }
  // Links that only lead back come last, so that a node hangs from its real parent.
  return [valueLook(compound, values), children.sort((a, b) => Number(names.has(b.via)) - Number(names.has(a.via)))];
}

const isFlat = (data: Data): boolean =>
  data.kind === 'scalar' ||
  data.entries.length === 0 ||
  (data.kind === 'list' && fieldsOf(data).every(({ value }) => value.kind === 'scalar'));

function expandRecord(compound: Compound): [Look, Child[]] {
  const all = fieldsOf(compound);
  if (compound.kind === 'list' && isFlat(compound)) return [{ label: summaryOf(compound), fields: [] }, []];
  const values: Field[] = [];
  const children: Child[] = [];
  for (const field of all) {
    const { name, keyed, value } = field;
    if (value.kind === 'scalar' || (isFlat(value) && compound.kind !== 'list')) values.push(field);
    else if (value.kind !== 'list' || compound.kind === 'list')
      children.push({ data: value, via: name, edge: keyed || compound.kind === 'list' ? name : undefined });
    else
      for (const item of fieldsOf(value))
        if (!isEmptyLink(item.value))
          children.push({ data: item.value, via: name, edge: `${keyed ? name : ''}[${item.name}]` });
  }
  const fields = values.slice(0, mostFields).map(line);
  if (values.length > mostFields) fields.push(`… ${values.length - mostFields} more`);
  return [
    {
      label: compound.name || { record: '{ }', tuple: '( )', list: countOf(all.length, 'item') }[compound.kind],
      fields,
    },
    children,
  ];
}

/** Variants such as Add(Num(1), Num(2)) link by position, though none is the root's own kind. */
function pairLinks(root: Compound): Links | undefined {
  const members = new Set([root]);
  const names = new Set<string>();
  for (const member of members) {
    const links = fieldsOf(member).flatMap(({ name, value }) => (value.kind === 'scalar' ? [] : [{ name, value }]));
    if (
      member.kind === 'list' ||
      !member.name ||
      (links.length !== 2 && (links.length !== 0 || member.kind !== 'tuple'))
    )
      return undefined;
    for (const { name, value } of links) {
      names.add(name);
      members.add(value);
    }
  }
  const [left, right] = names;
  return names.size === 2
    ? {
        shape: 'binary tree',
        names,
        members,
        sides: new Map([
          [left, 'left'],
          [right, 'right'],
        ] as const),
      }
    : undefined;
}

/** The structure's own root, past holders such as Tree { root: …, size: 3 }. */
function findRoot(outermost: Compound): [Compound, Links] | undefined {
  const passed: Data[] = [];
  for (let root = outermost, depth = 0; depth < 4; depth++) {
    const links = linksOf(root) ?? pairLinks(root);
    if (links) return passed.every((other) => links.members.has(other as Compound)) ? [root, links] : undefined;
    const held = fieldsOf(root).filter(({ value }) => value.kind !== 'scalar');
    const first = held.find(({ name }) => /root|head|first|front/i.test(name)) ?? held[0];
    if (root.kind === 'list' || !first || first.value.kind === 'scalar' || first.value.kind === 'list')
      return undefined;
    for (const { value } of held) if (value !== first.value) passed.push(value);
    root = first.value;
  }
  return undefined;
}

/** The shape comes from the data: two links make a binary tree, one a list, a list of nodes a tree. */
export function structureOf(data: Data, maxNodes: number): Structure {
  const top = unwrap(data);
  if (top.kind === 'scalar')
    return {
      shape: 'records',
      arrows: [],
      nodes: isEmptyLink(top) ? [] : [{ id: '0', label: summaryOf(top), parent: -1 }],
    };
  const [root, links] = findRoot(top) ?? [];
  if (!root || !links) return { shape: 'records', ...build(top, maxNodes, expandRecord) };
  return { shape: links.shape, ...build(root, maxNodes, (compound) => expandNode(compound, links)) };
}
