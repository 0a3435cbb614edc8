import { expect } from 'vitest';
import { hexOf } from '../../../src/colors/core/color/color';
import { Project } from '../../../src/colors/core/project/project';
import { findColors } from '../../../src/colors/core/resolve/document-colors';
import { ColorDocument } from '../../../src/colors/core/syntax/document';
import { isStylesheet, languageOf } from '../../../src/colors/core/syntax/languages';

/** Opens the first of these files, in a workspace of them all. */
export function open(files, options = {}) {
  const texts = new Map(Object.entries(files).map(([path, text]) => [`file:///w/${path}`, text]));
  const listed = () => [...texts.keys()].filter((path) => isStylesheet(path) && !path.includes('node_modules'));
  const project = new Project({
    stylesheets: async () => new Map(listed().map((path) => [path, ''])),
    read: async (path) => texts.get(path),
  });
  const [[path, text]] = texts;
  const document = new ColorDocument(path, languageOf(path), text, options);
  project.open(document);
  const findings = (more = {}) => findColors(document, project, { dark: options.dark ?? false, ...more });
  return { document, project, texts, findings, find: async (more) => (await findings(more)).colors };
}

/**
 * Checks that exactly the marked text of the first file is painted.
 * «text» marks a color, and «text→#hex» gives its value too.
 */
export async function expectPainted(files, options = {}) {
  const [[path, marked]] = Object.entries(files);
  const text = marked.replace(/«([^→»]*)(?:→[^»]*)?»/g, '$1');
  const valued = [...marked.matchAll(/«[^»]*»/g)].map(([mark]) => mark.includes('→'));
  let result = '';
  let position = 0;
  (await open({ ...files, [path]: text }, options).find()).forEach(({ start, end, color }, i) => {
    result += `${text.slice(position, start)}«${text.slice(start, end)}${valued[i] ? `→${hexOf(color.rgba)}` : ''}»`;
    position = end;
  });
  expect(result + text.slice(position)).toBe(marked);
}

export const isClose = (actual, expected) =>
  Boolean(actual) && expected.every((value, i) => Math.abs(actual[i] - value) <= (i < 3 ? 1.5 : 0.011));

/** The text after the edits of a plan that are in no doubt. */
export const applied = (text, { edits }) =>
  edits
    .filter(({ doubt }) => !doubt)
    .reduceRight((result, edit) => result.slice(0, edit.start) + edit.text + result.slice(edit.end), text);
