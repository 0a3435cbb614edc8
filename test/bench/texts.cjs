// Large files to type in. Each has the color "#123456" at its top.
const { readFileSync } = require('node:fs');
const { join } = require('node:path');

const probe = '#123456';
const style = `.probe { color: ${probe} }\n`;
const constant = `const color = '${probe}';\n`;

function filled(bytes, part) {
  let text = '';
  for (let i = 0; text.length < bytes; i++) text += part(i);
  return text;
}

const component = (i) => `export function Card${i}({ title }) {
  const ink = '#${(0x102030 + (i % 5000) * 977).toString(16)}';
  return <div className="p-4 bg-red-500" style={{ color: 'var(--ink)' }}>{\`\${title} is here\`}</div>;
}\n`;
const element = () =>
  '<p class="p-4 text-red-500" :id="name" style="color: var(--ink)"><span>Some text here</span></p>\n';

/** Of CSS with one declaration a line, or a rule of one line. */
const indented = (css) => css.replace(/ \{ (.*) \}$/gm, '\n  $1').replace(/;$| \{$|^ *\}$/gm, '');

/** For each kind: a file's extension, a text of one line, and one of about this size. */
function textsToTypeIn(projectRoot, bytes) {
  const shipped = (path) => readFileSync(join(projectRoot, 'node_modules/bootstrap/dist', path), 'utf8');
  const sheet = shipped('css/bootstrap.css').replace(/^@charset.*/, '');
  const rules = style + sheet.repeat(Math.round((4 * bytes) / 1e6));
  const module = shipped('js/bootstrap.esm.js').replace(/^(import|export) .*/gm, '');
  const script = filled(bytes, () => module);
  const styleElement = `<style>${style.trim()}</style>`;
  return {
    CSS: ['css', style, rules],
    SCSS: ['scss', style, rules],
    'Sass, indented': ['sass', indented(style), indented(rules)],
    'TSX, a script': ['tsx', constant, constant + script],
    'TSX, components': ['tsx', constant, constant + filled(bytes, component)],
    'Vue, a script': ['vue', styleElement, `${styleElement}\n<script>\n${script}</script>`],
    'Vue, a template': ['vue', styleElement, `${styleElement}\n<template>\n${filled(bytes, element)}</template>`],
    'Vue, styles': ['vue', styleElement, `<style>\n${rules}</style>`],
  };
}

/** The source file with this number, in a project for the Colors view. */
function sourceFile(i) {
  const hex = `#${(((i % 3000) * 2654435761) % 0xffffff).toString(16).padStart(6, '0')}`;
  return i % 2
    ? [`${i % 100}/${i}.css`, `.rule { color: ${hex}; margin: 0 }\n`.repeat(40)]
    : [`${i % 100}/${i}.ts`, `export const a = call('text', 12);\n`.repeat(80) + `ink('${hex}');`];
}

/** An app with Tailwind's classes and a CSS module for each component, by relative path. */
function appFiles(components) {
  const files = new Map([
    ['package.json', '{}'],
    ['app.css', '@import "tailwindcss"; @theme { --color-ink: #123456 } :root { --a: red } .dark { --a: blue }'],
    ['main.tsx', 'import "./app.css"; import "./0/0";'],
  ]);
  for (let i = 0; i < components; i++) {
    const children = [2 * i + 1, 2 * i + 2].filter((child) => child < components);
    const imports = [...children.map((child) => `../${child % 100}/${child}`), `./${i}.module.css`];
    const markup = '<p className="bg-ink text-ink">Text</p>;\n'.repeat(5);
    files.set(`${i % 100}/${i}.tsx`, imports.map((url) => `import '${url}';\n`).join('') + markup);
    const own = `--own-${i}: #${(0x100000 + 331 * (i % 3000)).toString(16)}`;
    files.set(`${i % 100}/${i}.module.css`, `.root { ${own}; color: var(--own-${i}); fill: var(--a) }\n`);
  }
  return files;
}

module.exports = { probe, textsToTypeIn, sourceFile, appFiles };
