// 100 apps of 270 components and 30 stylesheets each, and one package of tokens that all of them import.
const fs = require('node:fs');
const { dirname, join } = require('node:path');

const times = (length, make) => Array.from({ length }, (_, i) => make(i));
const token = (i) => `--tone-${i % 200}`;

const component = (i) => `import { useState } from 'react';
import { Part${i >> 1} } from './Part${i >> 1}';
import styles from '../styles/sheet${i % 30}.module.css';

export function Part${i}({ items }: { items: string[] }) {
  const [chosen, choose] = useState<string>();
${times(12, (row) => `  const row${row} = items.filter((item) => item.length > ${row}).map((item) => item.trim());`).join('\n')}
  return (
    <ul className={styles.rule${i % 20}} style={{ color: 'var(${token(i)})' }}>
      {row0.map((item) => <li key={item} onClick={() => choose(item)}>{item === chosen ? <Part${i >> 1} items={row1} /> : item}</li>)}
    </ul>
  );
}
`;

const stylesheet = (i) =>
  times(
    20,
    (rule) =>
      `.rule${rule} {\n  color: var(${token(i + rule)});\n  padding: ${rule}px;\n  border: 1px solid #ccc;\n}\n`,
  ).join('');

function* files() {
  yield ['package.json', JSON.stringify({ private: true, workspaces: ['packages/*'] })];
  yield ['packages/tokens/package.json', JSON.stringify({ name: '@acme/tokens' })];
  yield [
    'packages/tokens/all.css',
    `:root {\n${times(200, (i) => `  ${token(i)}: rgb(${i}, 90, 160);\n`).join('')}}\n`,
  ];
  for (const app of times(100, (i) => `packages/app${i}`)) {
    yield [`${app}/package.json`, JSON.stringify({ name: app.replace('packages', '@acme') })];
    const imports = times(135, (i) => `import './parts/Part${135 + i}';\n`);
    yield [`${app}/src/main.tsx`, `import '@acme/tokens/all.css';\n${imports.join('')}`];
    for (let i = 0; i < 270; i++) yield [`${app}/src/parts/Part${i}.tsx`, component(i)];
    for (let i = 0; i < 30; i++) yield [`${app}/src/styles/sheet${i}.module.css`, stylesheet(i)];
  }
}

function makeMonorepo(root) {
  for (const [path, text] of files()) {
    fs.mkdirSync(dirname(join(root, path)), { recursive: true });
    fs.writeFileSync(join(root, path), text);
  }
  return root;
}

const monorepoPaths = () => [...files()].map(([path]) => path);

module.exports = { makeMonorepo, monorepoPaths };
