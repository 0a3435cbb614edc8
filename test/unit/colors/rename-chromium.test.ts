// Renames in small random projects, checked against a plain text search and against Chromium.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openPage } from '../../../scripts/editor/browser.mjs';
import { runs } from '../seed';
import { hasBrowser } from './helpers';
import { rename } from './rename-helpers';

const pick = fc.constantFrom;
const names = ['--ink', '--ink-2', '--in', '--page'];
const hex = fc.nat(0xffffff).map((value) => `#${value.toString(16).padStart(6, '0')}`);

/** Each gets a name, a color and the id of an element. "§" marks a spelling of the name that is no property. */
const writers = {
  'site.css': [
    (name, color, id) => `#${id} { color: var(${name}, ${color}) }`,
    (name, color, id) => `#${id}{${name}:${color};outline-color:var( /* own */ ${name} )}`,
    (name, color, id) => `#${id} { color: var(${name.replace('n', '\\6e ').replace('g', '\\g')}) }`,
    (name, color, id) => `#${id} { §${name}\\.5: ${color}; background-color: var(§${name}\\.5) }`,
    (name, color, id) => `@container style(${name}) { #${id} { caret-color: ${color} } }`,
    (name, color) => `@property ${name} { syntax: "<color>"; inherits: false; initial-value: ${color} }`,
    (name, color, id) => `#${id}.card§${name} { color: ${color} }`,
  ],
  'parts/more.pcss': [(name, color, id) => `#${id} {\r\n  ${name} : ${color};\r\n  color: VAR(${name})\r\n}`],
  'app.js': [
    (name, color, id) => `${id}.style.setProperty('${name}', '${color}');`,
    (name, color, id) => `${id}.style.color = getComputedStyle(${id}).getPropertyValue(\`${name}\`);`,
    (name, color, id) => `{ const held = "${name}"; ${id}.style.setProperty(held, "${color}"); }`,
    (name, color, id) =>
      `for (const each of Object.entries({ '${name}': '${color}' })) ${id}.style.setProperty(...each);`,
    (name, color, id) => `${id}.style.cssText += "top: 0;\\n${name}: ${color}; color: var(${name})";`,
    (name, color, id) => `{ let ink = 9; ${id}.style.color = \`rgb(\${§--ink}, \${ink ? §--ink : 0}, 0)\`; }`,
    (name, color, id) => `{ const block = 'card'; ${id}.className = \`\${block}§${name}\`; }`,
    (name, color, id) => `${id}.style.setProperty('--' + ['${name.slice(2)}'][0], '${color}');`,
  ],
  'body.tmpl': [
    (name, color) => `<p style="${name}: ${color}"><b style="color: var(${name})"></b></p>`,
    (name, color, id) => `<script>{ let page = 9; ${id}.style.color = "rgb(0, 0, " + §--page + ")"; }</script>`,
    (name) => `<!§${name} -->`,
  ],
  'logo.svg': [(name) => `<svg><circle fill="var(${name})"/></svg>`],
  'guide.md': [
    (name, color, id) => `<style>#${id} { background-color: var(${name}) }</style>`,
    (name) => `Run \`tool ${name}\` first.`,
  ],
};
const ids = ['one', 'two', 'three'];

const textOf = (choices) =>
  fc
    .array(fc.tuple(pick(...choices), pick(...names), hex, pick(...ids)), { maxLength: 4 })
    .map((parts) => parts.map(([write, ...given]) => write(...given)).join('\n'));
const projects = fc.record(
  Object.fromEntries(Object.entries(writers).map(([path, choices]) => [path, textOf(choices)])),
);

const root = `:root { ${names.map((name, i) => `${name}: #00000${i + 1}`).join('; ')} }`;

/** The places of a name that a plain search finds, but for those that the project marks as something else. */
function searched(marked, name) {
  return Object.entries(marked).flatMap(([path, text]) =>
    text
      .split('\n')
      .flatMap((line, i) =>
        [...line.matchAll(new RegExp(`(?<!§)${name}(?![\\w-])`, 'g'))].map(
          ({ index }) => `${path}:${i + 1}:${line.slice(0, index).replaceAll('§', '').length + 1}`,
        ),
      ),
  );
}

/** All files as one page, in a frame of its own, so that nothing is left of the last one. */
function computedColors(page, files) {
  const styles = ['root.css', 'site.css', 'parts/more.pcss'].map((path) => `<style>${files[path]}</style>`);
  const markup = ['body.tmpl', 'logo.svg', 'guide.md'].map((path) => files[path]);
  const html = `<!doctype html>${styles.join('')}<div id="one"><div id="two"></div></div><div id="three"></div>${markup.join('')}<script>${files['app.js']}</script>`;
  return page.evaluate(async (srcdoc) => {
    const frame = Object.assign(globalThis.document.createElement('iframe'), { srcdoc });
    await new Promise((onload) => globalThis.document.body.replaceChildren(Object.assign(frame, { onload })));
    const properties = ['color', 'background-color', 'outline-color', 'caret-color', 'fill'];
    return [...frame.contentDocument.querySelectorAll('body *')].map((element) =>
      properties.map((each) => frame.contentWindow.getComputedStyle(element).getPropertyValue(each)),
    );
  }, html);
}

test.runIf(hasBrowser())('a rename leaves no use unreported, and changes no color', { timeout: 600_000 }, async () => {
  const { page, close } = await openPage();
  let renamed = 0;
  const holds = fc.asyncProperty(projects, pick(...names), async (generated, from) => {
    const marked = { 'root.css': root, ...generated };
    const files = Object.fromEntries(Object.entries(marked).map(([path, text]) => [path, text.replaceAll('§', '')]));
    const result = await rename(files, from, '--renamed');
    if (files['app.js'].includes("'--' +")) {
      expect(result.refusal).toMatch(/puts names together/);
      return;
    }
    expect([result.refusal, result.gaps]).toEqual([undefined, []]);
    renamed++;
    const listed = result.edits
      .filter(({ written }) => written === from)
      .map(({ path, line, column }) => `${path.replace('file:///w/', '')}:${line}:${column}`);
    expect(listed.sort()).toEqual(searched(marked, from).sort());
    expect(result.after['guide.md'].match(/tool \S+/g)).toEqual(files['guide.md'].match(/tool \S+/g));
    expect(await computedColors(page, result.after)).toEqual(await computedColors(page, files));
  });
  await fc.assert(holds, { numRuns: runs(20, 400) }).finally(close);
  expect(renamed).toBeGreaterThan(0);
});
