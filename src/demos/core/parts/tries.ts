import { treePanel } from '../../../pictures/panels';
import type { Panel } from '../../../pictures/picture';
import { show } from '../../../pictures/values';
import { sortedChildren, type Trie, type TrieEvent, type TrieNode } from '../../../structures/trie';
import type { Stage } from '../stage';

export const idOfNode = ({ serial }: TrieNode<unknown>): string => String(serial);
const nameOf = ({ parent, step }: TrieNode<unknown>): string => (parent ? show(step) : 'the root');

export const followCode = { follow: 'follow the edge for each step', stuck: '  if there is none: stop' };

export function triePicture<V>({ root }: Trie<V>, noteOf: (value: V) => string): Panel[] {
  const lookOf = (node: TrieNode<V>): { id: string; label: string; note?: string } => ({
    id: idOfNode(node),
    label: node.parent ? node.step : '•',
    note: node.value === undefined ? undefined : noteOf(node.value),
  });
  return [treePanel([root], sortedChildren, lookOf)];
}

/** Tells all but the search by edit distance. */
export function narrateTrie<V>(event: TrieEvent<V>, stage: Stage): void {
  const { type, node } = event;
  const ids = [idOfNode(node)];
  if (type === 'follow') stage.step(type, `Follow the edge to ${nameOf(node)}.`, { active: ids });
  else if (type === 'stuck') stage.step(type, `No edge for ${show(event.step)} leaves ${nameOf(node)}.`, { bad: ids });
  else if (type === 'grow') stage.step(type, `Add a node for ${nameOf(node)}.`, { good: ids });
  else if (type === 'prune')
    stage.step(type, `Nothing ends at or below ${nameOf(node)}: drop it.`, {
      active: [node.parent && idOfNode(node.parent)],
    });
  else if (type === 'visit')
    stage.step(type, `Visit ${nameOf(node)}${node.value === undefined ? '' : ', where a key ends'}.`, {
      [node.value === undefined ? 'active' : 'good']: ids,
    });
}
