import { compareKeys, idOf, show } from '../../../pictures/values';
import { RedBlackTree, type NodeColor, type RecolorReason } from '../../../structures/red-black-tree';
import { rotationSentence, searchTreeDemo } from '../parts/search-trees';

const reasons: Record<RecolorReason, string> = {
  root: 'The root must be black',
  uncle: 'The parent and the uncle are both red',
  line: 'Two reds are in line and the uncle is black',
  heir: 'One black node is missing on this path',
  'red sibling': 'A black node is missing and the sibling is red',
  'black sibling': 'A black node is missing and the sibling has no red child',
  'near nephew': 'Only the near child of the sibling is red',
  'far nephew': 'The far child of the sibling is red',
};

export const redBlack = searchTreeDemo<NodeColor>({
  id: 'red-black',
  title: 'Red-Black Tree',
  summary: 'A search tree with no two reds in a row and equally many blacks on every path.',
  example: ['insert 40 30 20 10 15 50 60 70 5', 'insert 65', 'remove 20'],
  cost: 'O(log n)',
  afterInsert: {
    clash: 'while node and its parent are red:',
    uncle: '  red uncle: recolor, go on two levels up',
    inner: '  inner grandchild: rotate the parent',
    line: '  recolor, and rotate the grandparent',
    root: 'make the root black',
  },
  afterRemove: {
    short: 'while a black node is missing here:',
    'red sibling': '  red sibling: recolor, rotate the parent',
    'black sibling': '  no red nephew: make sibling red, go up',
    'near nephew': '  near one red: recolor, rotate the sibling',
    'far nephew': '  far one red: recolor, rotate the parent',
    heir: 'if this node is red: make it black',
  },
  create: (observer) => new RedBlackTree(compareKeys, observer),
  look: (node) => ({ note: node.tag, fill: node.tag === 'red' ? '#c62828' : '#111111' }),
  narrator(stage) {
    let rotationLine = 'inner';
    return (event) => {
      if (event.type === 'attach') rotationLine = 'inner';
      else if (event.type === 'recolor') {
        const { nodes, reason } = event;
        rotationLine = reason === 'uncle' ? 'inner' : reason;
        const changes = nodes.map(({ key, tag }) => `${show(key)} ${tag}`).join(', ');
        stage.step(reason, `${reasons[reason]}: make ${changes}.`, { active: nodes.map(({ key }) => idOf(key)) });
      } else if (event.type === 'rotate') {
        stage.step(rotationLine, rotationSentence(event), { active: [idOf(event.node.key), idOf(event.riser.key)] });
      }
    };
  },
});
