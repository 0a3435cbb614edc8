import { DemoService } from '../../src/demos/core/service';
import { heapMb, median, ms, report, timed } from './measure';

async function scrub(title, id, keys) {
  const service = new DemoService();
  const before = heapMb();
  let steps;
  const load = await timed(
    () => (steps = service.load(id, keys.map((key) => `insert ${key}`).join('\n'), new Map()).steps),
  );
  const kept = heapMb() - before;
  const times = [];
  for (let i = 0; i < 100; i++) times.push(await timed(() => service.frame(Math.floor(steps * ((i * 0.618) % 1)))));
  report(
    title,
    `${steps} steps`,
    `run ${ms(load)}`,
    `${kept.toFixed(1)} MB kept`,
    `a random step ${ms(median(times))}`,
    `slowest ${ms(Math.max(...times))}`,
  );
}

await scrub(
  '1,000 inserts into an AVL tree',
  'avl',
  Array.from({ length: 1000 }, (_, i) => (i * 7919) % 10_007),
);
await scrub(
  '2,000 sorted inserts into a plain search tree',
  'bst',
  Array.from({ length: 2000 }, (_, i) => i),
);
