import { indexedPanel, taggedItem } from '../../../pictures/panels';
import type { TreeNode } from '../../../pictures/picture';
import { compareTagged, show, type Tagged } from '../../../pictures/values';
import { BinaryHeap, type HeapEvent } from '../../../structures/binary-heap';
import { keysOf } from '../arguments';
import { query, type Demo } from '../demo';
import type { Stage } from '../stage';

const siftDownCode = {
  sibling: '  find its lesser child',
  child: '  if that is not less: stop',
  down: '  swap them, and repeat',
};

function narrate(event: HeapEvent<Tagged>, stage: Stage): void {
  if (event.type === 'swap') {
    const { up, down, direction } = event;
    return stage.step(direction, `Swap: ${show(up.value)} moves up and ${show(down.value)} moves down.`, {
      active: [up.id, down.id],
    });
  }
  const item = show(event.item.value);
  if (event.type === 'append') stage.step('append', `Put ${item} at the end of the array.`, { good: [event.item.id] });
  else if (event.type === 'take') {
    stage.step(
      'take',
      `Take ${item}${event.last ? `, and move the last item, ${show(event.last.value)}, to the top` : ''}.`,
      { active: [event.last?.id] },
    );
  } else {
    const { other, relation, less } = event;
    const verdict = `${less ? '' : 'not '}less than`;
    const sentence = {
      parent: `${item} is ${verdict} its parent ${show(other.value)}${less ? '' : ': stop'}.`,
      sibling: `Of ${show(other.value)} and ${item}, the lesser child is ${less ? item : show(other.value)}.`,
      child: `The child ${item} is ${verdict} ${show(other.value)}${less ? '' : ': stop'}.`,
    }[relation];
    stage.step(relation, sentence, { active: [event.item.id, other.id] });
  }
}

export const heap: Demo<BinaryHeap<Tagged>> = {
  id: 'heap',
  title: 'Binary Heap',
  summary: 'A min-heap, as the tree it stands for and the array it is.',
  keywords: 'priority queue, min-heap',
  example: ['push 42 17 8 23 4 16 15 30 9', 'pop', 'push 2'],
  random: (dice) => [`push ${dice.numbers(11).join(' ')}`, 'pop', 'pop'],
  create: (stage) =>
    new BinaryHeap(
      compareTagged,
      stage.observe((event) => narrate(event, stage), { compare: 'comparisons', swap: 'swaps' }),
    ),
  size: ({ items }) => items.length,
  picture({ items }) {
    const nodes = items.map((item, i): TreeNode => ({
      ...taggedItem(item),
      parent: (i - 1) >> 1,
      side: i % 2 === 1 ? 'left' : 'right',
    }));
    return [
      { kind: 'tree', title: 'Tree', arrangement: 'binary', nodes },
      { ...indexedPanel('Array', items.map(taggedItem)), beside: true, columns: items.length > 64 ? undefined : 8 },
    ];
  },
  operations: {
    push: {
      parameters: 'items…',
      example: '5',
      aliases: ['insert'],
      summary: 'Add items.',
      cost: 'O(log n)',
      code: {
        append: 'put the item at the end',
        parent: 'while it is less than its parent:',
        up: '  swap them',
        done: 'the heap is in order',
      },
      run: (heap, inputs, stage) => void stage.each(keysOf(inputs), (key) => heap.push(stage.tag(key))),
    },
    pop: {
      summary: 'Take the least item.',
      cost: 'O(log n)',
      code: {
        take: 'take the top; move the last item there',
        loop: 'while it has children:',
        ...siftDownCode,
        done: 'return what was taken',
      },
      run: (heap) => heap.pop()?.value,
    },
    peek: {
      ...query<BinaryHeap<Tagged>>('The least item.', 'return items[0]', ({ items }) => items[0]?.value),
      aliases: ['min'],
    },
    heapify: {
      parameters: 'items…',
      example: '[9, 7, 5, 3, 8, 2, 1]',
      aliases: ['load'],
      summary: 'Replace the content, and order it from the bottom up.',
      cost: 'O(n)',
      code: { loop: 'for each parent, from the last:', ...siftDownCode, done: 'the heap is in order' },
      run: (heap, inputs, stage) => heap.heapify(keysOf(inputs).map((key) => stage.tag(key))),
    },
    values: query('The array.', 'return items', ({ items }) => items.map(({ value }) => value), 'O(n)'),
    size: query('How many items there are.', 'return items.length', ({ items }) => items.length),
  },
};
