import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { makeTree, readIndex } from './folders';
import { compare, heapMb, ms, report } from './measure';

const root = join(process.argv[2], 'trees');
const [first] = Array.from({ length: 10 }, (_, i) => makeTree(join(root, String(i))));

const [small, large, du] = await compare(3, 1, [
  () => readIndex(first, 100_000),
  () => readIndex(root, 1_000_000),
  () => execFileSync('du', ['-sb', root]),
]);
const before = heapMb();
const index = await readIndex(root, 1_000_000);
report(
  `The index of ${index.root.files.toLocaleString('en')} files`,
  `${(heapMb() - before).toFixed(0)} MB`,
  `${index.root.folders} folders`,
);
report(
  'Reading them',
  ms(large.time),
  `${(large.time / small.time).toFixed(1)} times that of 100,000`,
  `du -sb ${ms(du.time)}`,
  `longest block ${ms(large.block)}`,
);
