import { compareKeys } from '../../../pictures/values';
import { SearchTree } from '../../../structures/search-tree';
import { searchTreeDemo } from '../parts/search-trees';

export const bst = searchTreeDemo<undefined>({
  id: 'bst',
  title: 'Binary Search Tree',
  summary: 'Lesser keys to the left, greater to the right, and no balancing.',
  example: ['insert 50 30 70 20 40 60 80 35 45 65', 'find 45', 'remove 50'],
  cost: 'O(height): O(log n) on random keys, O(n) on sorted ones',
  create: (observer) => new SearchTree(compareKeys, observer),
});
