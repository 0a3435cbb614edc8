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

module.exports = { probe, textsToTypeIn, sourceFile };
