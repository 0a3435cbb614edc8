// Edits every color of a real framework, and gives the result to the real compiler.
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import * as sass from 'sass';
import { expect, test } from 'vitest';
import { fromRgba, names } from '../../../src/colors/core/color/color';
import { parseColor } from '../../../src/colors/core/color/parse';
import { Decisions } from '../../../src/colors/core/features/edits/decisions';
import { planEdits } from '../../../src/colors/core/features/edits/replacement';
import { findLiterals } from '../../../src/colors/core/evaluate/document-colors';
import { isLongRun } from '../seed';
import { tempFolder, write } from '../workspace/helpers';
import { applied, less, open } from './helpers';

const frameworks = {
  Bootstrap: {
    folder: 'node_modules/bootstrap',
    sources: 'scss',
    white: '$white',
    compile: async (root) => sass.compile(`${root}/scss/bootstrap.scss`, { logger: sass.Logger.silent }).css,
  },
  UIkit: {
    folder: 'node_modules/uikit/src',
    sources: 'less',
    white: '@global-background',
    async compile(root) {
      const filename = `${root}/less/uikit.theme.less`;
      return (await less.render(readFileSync(filename, 'utf8'), { filename })).css;
    },
  },
};

const colorName = `(?<![\\w.#-])(?:${[...names.keys()].join('|')})(?![\\w(-])`;
const color = new RegExp(
  `(?:#|%23)[\\da-f]{3,8}\\b|(?:rgba?|hsla?|oklch)(?:\\([^()]*\\)|%28.*?%29)|${colorName}|(?<=-rgb: |RGBA\\()[\\d, .]+`,
  'gi',
);
/** Only in values, so that a changed selector or property shows. */
const withoutColors = (css) =>
  css.replace(/(?<=^\s+[\w-]+)(: .*;)$/gm, (value, _, at) =>
    (css.slice(at - 4, at) + value).replace(color, 'COLOR').slice(4),
  );

/** Another color of about the same lightness, since a framework may choose other rules for a dark one. */
const shifted = ({ rgba: [r, g, b, alpha] }) => fromRgba([r ^ 2, g ^ 1, b ^ 4, alpha]);

const wishes = {
  'another color': ({ color: old }) => ({ color: shifted(old) }),
  'a color outside sRGB': ({ color: old }) => ({ color: old.rgba[3] < 1 ? old : parseColor('oklch(0.7 0.3 150)') }),
  'oklch()': (found) => ({ color: found.color, notation: 'oklch' }),
  'hsl()': (found) => ({ color: found.color, notation: 'hsl' }),
  'a variable': (_, white) => ({ color: parseColor('white'), variable: white }),
};

for (const [name, { folder, sources, white, compile }] of Object.entries(frameworks)) {
  const paths = readdirSync(`${folder}/${sources}`, { recursive: true }).filter((path) => /\.(scss|less)$/.test(path));
  const files = Object.fromEntries(
    paths.map((path) => [
      `${sources}/${path.replaceAll('\\', '/')}`,
      readFileSync(`${folder}/${sources}/${path}`, 'utf8'),
    ]),
  );
  let original;

  test.each(isLongRun ? Object.keys(wishes) : ['another color'])(
    `${name} compiles after its colors become %s, and differs in colors only`,
    async (wish) => {
      const { project } = open(files);
      const scope = await project.scopeOf(undefined, 'workspace');
      const root = tempFolder();
      cpSync(`${folder}/${sources}`, `${root}/${sources}`, { recursive: true });
      if (sources === 'less') cpSync(`${folder}/images`, `${root}/images`, { recursive: true });
      let edited = 0;
      let kept = 0;
      for (const [path, text] of Object.entries(files)) {
        const { document } = scope.files.get(`file:///w/${path}`);
        const all = findLiterals(document);
        const literals =
          wish === 'a variable' ? all.filter((found) => found.color.rgba.join() === '255,255,255,1') : all;
        const plan = await planEdits(new Decisions(document, project), literals, (found) => wishes[wish](found, white));
        const sure = plan.edits.filter(({ doubt }) => !doubt).length;
        edited += sure;
        kept += plan.edits.length - sure + plan.refusals.length;
        write(root, { [path]: applied(text, plan) });
      }
      console.log(`${name}, ${wish}: ${edited} edited, ${kept} left alone or unticked`);
      original ??= await compile(folder);
      expect(edited).toBeGreaterThan(0);
      expect(withoutColors(await compile(root)).split('\n')).toEqual(withoutColors(original).split('\n'));
    },
  );
}
