import { SearchTree, sideOf, type SearchNode, type SearchTreeEvent } from './search-tree';
import { opposite, type Side } from './traversal';

export type NodeColor = 'red' | 'black';
type ColoredNode<K, V> = SearchNode<K, V, NodeColor>;
export type RecolorReason = Extract<SearchTreeEvent<unknown, unknown>, { type: 'recolor' }>['reason'];

const isRed = <K, V>(node: ColoredNode<K, V> | undefined): boolean => node?.tag === 'red';

export class RedBlackTree<K, V> extends SearchTree<K, V, NodeColor> {
  protected override newTag(): NodeColor {
    return 'red';
  }

  protected override afterInsert(added: ColoredNode<K, V>): void {
    for (let node = added; node.parent?.parent && isRed(node.parent);) {
      let parent: ColoredNode<K, V> = node.parent;
      const grandparent = parent.parent!;
      const side = sideOf(parent, grandparent);
      const uncle = grandparent[opposite(side)];
      if (uncle && isRed(uncle)) {
        this.recolor('uncle', [parent, 'black'], [uncle, 'black'], [grandparent, 'red']);
        node = grandparent;
        continue;
      }
      if (sideOf(node, parent) !== side) parent = this.rotate(parent, side);
      this.recolor('line', [parent, 'black'], [grandparent, 'red']);
      this.rotate(grandparent, opposite(side));
      break;
    }
    if (isRed(this.root)) this.recolor('root', [this.root!, 'black']);
  }

  protected override afterRemove(gone: ColoredNode<K, V>, goneSide: Side): void {
    if (isRed(gone)) return;
    // The subtree at `short` has one black node too few.
    let short = gone.left ?? gone.right;
    for (let parent = gone.parent, side = goneSide; parent && !isRed(short);) {
      const far = opposite(side);
      if (isRed(parent[far])) {
        this.recolor('red sibling', [parent[far]!, 'black'], [parent, 'red']);
        this.rotate(parent, side);
      }
      let sibling = parent[far]!;
      if (!isRed(sibling.left) && !isRed(sibling.right)) {
        this.recolor('black sibling', [sibling, 'red']);
        short = parent;
        parent = parent.parent;
        if (parent) side = sideOf(short, parent);
        continue;
      }
      if (!isRed(sibling[far])) {
        this.recolor('near nephew', [sibling[side]!, 'black'], [sibling, 'red']);
        sibling = this.rotate(sibling, far);
      }
      this.recolor('far nephew', [sibling, parent.tag], [parent, 'black'], [sibling[far]!, 'black']);
      this.rotate(parent, side);
      return;
    }
    if (isRed(short)) this.recolor('heir', [short!, 'black']);
  }

  private recolor(reason: RecolorReason, ...changes: [ColoredNode<K, V>, NodeColor][]): void {
    for (const [node, color] of changes) node.tag = color;
    this.observer?.({ type: 'recolor', nodes: changes.map(([node]) => node), reason });
  }
}
