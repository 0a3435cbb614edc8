const { existsSync, mkdirSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');

const extensions = ['ts', 'js', 'css', 'json', 'md'];

/** By default 100,000 files in 8,000 folders, three levels deep. */
function makeTree(root, files = 100_000) {
  const folderCount = files * 0.08;
  if (existsSync(root)) return root;
  const folders = [];
  for (let i = 0; i < folderCount; i++) {
    folders.push(join(i < 20 ? '' : folders[Math.floor(i / 20) - 1], `folder-${i}`));
    mkdirSync(join(root, folders[i]), { recursive: true });
  }
  for (let i = 0; i < files; i++) {
    const path = join(folders[i % folderCount], `module-${i}.${extensions[i % 5]}`);
    // Most are empty, which spares the disk and makes no difference to a walk.
    writeFileSync(join(root, path), i % 100 === 0 ? 'text' : '');
  }
  return root;
}

// Rules of every kind. None matches, so the walk is no shorter.
const kinds = [
  (i) => `*.e${i}`,
  (i) => `build${i}/`,
  (i) => `/out${i}`,
  (i) => `**/cache${i}/**`,
  (i) => `docs/*.g${i}`,
  (i) => `[Tt]emp${i}*`,
  (i) => `!keep${i}.log`,
  (i) => `*-old${i}.*`,
  (i) => `module-?x${i}.ts`,
  (i) => `.env${i}`,
];

module.exports = { makeTree, manyRules: Array.from({ length: 100 }, (_, i) => kinds[i % 10](i)).join('\n') };
