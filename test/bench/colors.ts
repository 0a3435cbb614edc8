import { readFileSync } from 'node:fs';
import { getCSSLanguageService } from 'vscode-css-languageservice';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { clearColorCache } from '../../src/colors/core/color/parse';
import { Project } from '../../src/colors/core/project/project';
import { findColors } from '../../src/colors/core/resolve/document-colors';
import { ColorDocument } from '../../src/colors/core/syntax/document';
import { compare, median, ms, report, timed } from './measure';

const bootstrap = readFileSync('node_modules/bootstrap/dist/css/bootstrap.css', 'utf8');
const tenfold = bootstrap.repeat(10);
const service = getCSSLanguageService();

async function scan(text) {
  clearColorCache();
  const document = new ColorDocument('file:///a.css', 'css', text);
  const project = new Project({ stylesheets: async () => new Map([[document.path, '']]), read: async () => undefined });
  project.open(document);
  return { document, project, count: (await findColors(document, project, { dark: false })).colors.length };
}

/** Types and deletes a digit of a color, each time finding the colors of the 180 lines around it. */
async function keystrokes(text, near) {
  const { document, project } = await scan(text);
  const at = text.indexOf(near, (text.length - bootstrap.length) / 2) + near.length;
  const times = [];
  for (let i = 0; i < 400; i++) {
    times.push(
      await timed(() => {
        document.edit(at, i % 2, i % 2 ? '' : 'f');
        project.changed(document.path);
        return findColors(document, project, { dark: false, spans: [[at - 2500, at + 2500]] });
      }),
    );
  }
  return median(times);
}

const counts = [];
const [ours, peer] = await compare(3, 5, [
  async () => (counts[0] = (await scan(tenfold)).count),
  () => {
    const document = TextDocument.create('file:///a.css', 'css', 1, tenfold);
    counts[1] = service.findDocumentColors(document, service.parseStylesheet(document)).length;
  },
]);
report(
  `First scan of bootstrap.css × 10 (${(tenfold.length / 1e6).toFixed(1)} MB)`,
  ms(ours.time),
  `${counts[0]} colors`,
  `cold ${ms(ours.first)}`,
);
report('vscode-css-languageservice', ms(peer.time), `${counts[1]} colors`, `cold ${ms(peer.first)}`);
report('Ratio', `${(peer.time / ours.time).toFixed(1)} times as fast`);
for (const [place, near] of [
  ['a rule', '--bs-btn-bg: #0d6'],
  [':root', '--bs-body-color: #212'],
]) {
  const [large, small] = [await keystrokes(tenfold, near), await keystrokes(bootstrap, near)];
  report(
    `A keystroke in ${place}`,
    ms(large),
    `1/${Math.round(ours.time / large)} of a scan`,
    `${ms(small)} in a tenth of the file`,
  );
}
