import { join } from 'node:path';
import { byLanguage } from '../../src/workspace/core/map/colorings';
import { paintTiles, placeTiles } from '../../src/workspace/core/map/layout';
import { memberOf, partOf } from '../../src/workspace/core/map/parts';
import { languageTally } from '../../src/workspace/core/map/tally';
import { du, readIndex } from './folders';
import { compare, heapMb, ms, report } from './measure';
import { makeTree } from './tree.cjs';

const root = join(process.argv[2], 'trees');
const [first] = Array.from({ length: 10 }, (_, i) => makeTree(join(root, String(i))));

const [small, large, peer] = await compare(3, 1, [
  () => readIndex(first, 100_000),
  () => readIndex(root, 1_000_000),
  () => du(root),
]);
const before = heapMb();
const index = await readIndex(root, 1_000_000);
const languages = languageTally();
const [tallying] = await compare(1, 1, [() => languages.of(partOf(index, index.root))]);
report(
  `The index of ${index.root.files.toLocaleString('en')} files`,
  `${(heapMb() - before).toFixed(0)} MB`,
  `${index.root.folders} folders`,
);
report(
  'Reading them',
  ms(large.time),
  `${(large.time / small.time).toFixed(1)} times that of 100,000`,
  `du -sb ${ms(peer.time)}`,
  `longest block ${ms(large.block)}`,
);
report('Then adding up their languages', ms(tallying.time), `longest block ${ms(tallying.block)}`);

const few = await readIndex(makeTree(join(process.argv[2], 'few'), 10_000), 10_000);
await languages.of(partOf(few, few.root));

/** What the host does for one picture, up to the message. */
async function drawMap(top, coloring) {
  return JSON.stringify(await paintTiles(top, await placeTiles(top, 'count', 1200, 800), 'count', coloring));
}

const tops = [index, few].map((each) => partOf(each, each.root));
const zoomed = [memberOf(tops[0], '0'), memberOf(tops[1], 'folder-0')];
for (const [work, draw] of [
  ['Opening the map', (i) => drawMap(tops[i], byLanguage(languages))],
  ['Zooming into a folder', (i) => drawMap(zoomed[i], byLanguage(languages))],
]) {
  const [million, tenThousand] = await compare(5, 3, [() => draw(0), () => draw(1)]);
  const ratio = (million.time / tenThousand.time).toFixed(1);
  report(work, ms(million.time), `${ratio} times that of 10,000 files`, `longest block ${ms(million.block)}`);
}
