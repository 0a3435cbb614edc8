import { appendFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { du, readIndex } from './folders';
import { compare, median, ms, report, timed } from './measure';
import { makeTree, manyRules } from './tree.cjs';

const root = makeTree(join(process.argv[2], 'trees/0'));

async function besideDu(work, files) {
  const [ours, peer] = await compare(3, 3, [() => readIndex(root, files), () => du(root)]);
  report(
    work,
    ms(ours.time),
    `du -sb ${ms(peer.time)}`,
    `${(ours.time / peer.time).toFixed(2)} times`,
    `longest block ${ms(ours.block)}`,
  );
  return ours.time;
}

const fullRead = await besideDu('Reading 100,000 files in 8,000 folders', 100_000);

writeFileSync(join(root, '.gitignore'), manyRules);
await besideDu('The same under 100 ignore rules', 100_001);

const index = await readIndex(root, 100_001);
const path = join(root, 'folder-0/folder-20/folder-420/module-420.ts');
const times = [];
for (let i = 0; i < 200; i++) {
  const expected = index.root.bytes + 1;
  appendFileSync(path, 'x');
  await new Promise(setImmediate);
  times.push(await timed(() => index.changed(path, 'changed')));
  if (index.root.bytes !== expected) throw new Error('The index missed a change.');
}
report('One file changes', ms(median(times)), `1/${Math.round(fullRead / median(times))} of a full read`);
rmSync(join(root, '.gitignore'));
