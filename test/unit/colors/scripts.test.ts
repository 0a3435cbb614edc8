import fc from 'fast-check';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { zonesOfScript } from '../../../src/colors/core/features/mentions/zones';
import { ColorDocument } from '../../../src/colors/core/syntax/document';
import { outlineOf } from '../../../src/colors/core/syntax/outline';
import { moduleRequests } from '../../../src/colors/core/syntax/script/imports';
import { maxScriptLength, ScriptTrees } from '../../../src/colors/core/syntax/script/parser';
import { literalsInJson } from '../../../src/colors/core/syntax/script/json-literals';
import { runs } from '../seed';

const documentOf = (path, text) => {
  const extension = path.split('.').at(-1);
  return new ColorDocument(path, /^[jt]sx?$/.test(extension) ? 'typescript' : extension, text);
};
const importsIn = (path, text) => outlineOf(documentOf(path, text)).imports.map(({ url }) => url);
const stylesIn = (path, text) => documentOf(path, text).pieces.map((piece) => piece.text);
const colorsIn = (path, text) => documentOf(path, text).loose.map((color) => color.text);

/** "@" stands for a number that tells the statements apart. */
const statements = [
  `import './@.css';`,
  `import a@, { b as c@ } from "./@";`,
  `import {\n  a@, // from './no'\n} from './@';`,
  `import * as a@ from './@';`,
  `import type from './@';`,
  `import type { T@ } from './@';`,
  `import a@ from './@.json' with { type: 'json' };`,
  `import a@ = require('./@');`,
  `export * from './@';`,
  `export { from } from './@';`,
  `export type { T@ } from './@';`,
  `type T@ = typeof import('./@');`,
  `const a@ = require('./@'), b@ = require('./no' + a);`,
  'const a@ = () => import(/* name: "--a" */ `./@`);',
  "const a@ = `import './no' --a ${import('./@'), --a} ${`from './no'`}`;",
  `'use client';`,
  `// import './no' --a`,
  `/* require('./no') --a \` */`,
  `const a@ = "import './no' \\" --a", b@ = Array.from('no');`,
  `const a@ = /[/*]/;`,
  `if (a) /["'\`] --a/.test(b);`,
  `const a@ = b / c, d@ = '/' / --a;`,
];
const byDialect = {
  ts: [`const a@ = <T>(b: T) => <string>require('./@');`],
  tsx: [`const a@ = <p title="a\\">It's /* from './no' --a {import('./@')} \`</p>;`, `const a@ = <p>{/* --a */}</p>;`],
};
const scripts = fc.constantFrom('ts', 'tsx').chain((dialect) =>
  fc.array(fc.constantFrom(...statements, ...byDialect[dialect]), { maxLength: 8 }).map((chosen) => ({
    dialect,
    text: chosen.map((statement, i) => statement.replaceAll('@', `${i}`)).join('\n'),
  })),
);

function nodesByTypeScript({ text, dialect }) {
  const nodes = [];
  const add = (node) => {
    nodes.push(node);
    ts.forEachChild(node, add);
  };
  add(ts.createSourceFile(`a.${dialect}`, text, ts.ScriptTarget.Latest, true));
  return nodes;
}

function urlByTypeScript(node) {
  if (ts.isImportDeclaration(node)) return node.importClause?.isTypeOnly ? undefined : node.moduleSpecifier.text;
  if (ts.isExportDeclaration(node)) return node.isTypeOnly ? undefined : node.moduleSpecifier?.text;
  if (ts.isExternalModuleReference(node)) return node.expression.text;
  const loads = ts.isCallExpression(node) && /^(?:import|require)$/.test(node.expression.getText());
  return loads ? node.arguments[0].text : undefined;
}

describe('imports', () => {
  test('are those that the TypeScript compiler finds', () => {
    fc.assert(
      fc.property(scripts, (script) => {
        const expected = nodesByTypeScript(script).flatMap((node) => urlByTypeScript(node) ?? []);
        expect(moduleRequests(script).requests.map(({ url }) => url)).toEqual(expected);
      }),
      { numRuns: runs(200) },
    );
  });

  test.each([
    ['a.js', `const a = /[/*]/;\nimport './a.css';`],
    ['a.tsx', `import { a, \nconst b = (;\nimport './a.css';\nfunction c() {`],
    ['a.vue', `<script lang="ts">const a = <T>(b) => b;\nimport './a.css';</script>`],
    ['a.svelte', `<script>const a = /[/*]/;\nimport './a.css';</script><p>import './no'</p>`],
    ['a.astro', `---\nconst a = /[/*]/;\nimport './a.css';\n---\n<p>import './no'</p>`],
    ['a.html', `<script type="text/template">import './no'</script><script type=module>import './a.css'</script>`],
  ])('are found in %s', (path, text) => {
    expect(importsIn(path, text)).toEqual(['./a.css']);
  });

  test.each([
    [`'use client';\n// from 'a'\nimport { a } from 'a';\nrun();`, false],
    [`const a = require('a');`, true],
  ])('need the parser only after the top of a script: %j', (text, isParsed) => {
    const trees = Object.assign(new ScriptTrees(), { isEdited: true });
    moduleRequests({ text, dialect: 'ts' }, trees);
    expect(trees.keepsAny).toBe(isParsed);
  });
});

test('a decrement is in code exactly where the TypeScript compiler finds one', () => {
  fc.assert(
    fc.property(scripts, (script) => {
      const zoneAt = zonesOfScript(script);
      const offsets = [...script.text.matchAll(/--a/g)].map(({ index }) => index);
      const decrements = nodesByTypeScript(script).filter(ts.isPrefixUnaryExpression);
      expect(offsets.filter((offset) => zoneAt(offset) === 'code')).toEqual(decrements.map((node) => node.getStart()));
    }),
    { numRuns: runs(200) },
  );
});

describe('painting', () => {
  test.each([
    ['a = /[/*`]/; b = css`top: 0`', ['top: 0']],
    ["a = <p>It's a ` or /*</p>; b = `color: red;`", ['color: red;']],
    ['a = `color: ${b ? `x` : {}};`', ['color: _______________;']],
    ['a = `<p fill="red">`', ['red']],
    ['a = css`color: red;\n', ['color: red;\n']],
    ['a = ` + 1;\nb = { color: red }', []],
    ['// css`color: red;`', []],
  ])('reads the styles of %j', (text, styles) => {
    expect(stylesIn('a.jsx', text)).toEqual(styles);
  });

  test('tells a private member from a color in a string, a comment or an element', () => {
    const text = 'class A { #abc123 = "0 #abc124 0"; b = #abc123 in <p>Use #abc125 here</p> } // #abc126';
    expect(colorsIn('a.jsx', text)).toEqual(['#abc124', '#abc125', '#abc126']);
  });

  test('finds the same whether or not the cheap search asks for the parser', () => {
    const names = ['color', '--a', 'top', 'stop-color', 'bgcolor', 'style', 'style:color', '<style>a { top', '<p fill'];
    const parts = [...names, ...names, '<p ', ': ', '=', '"red"', 'red', '${a}', ';', '{', '}', '>', '\n'];
    const content = fc.array(fc.constantFrom(...parts), { size: 'medium', maxLength: 12 });
    const tag = fc.constantFrom('', 'css', 'html', 'styled(A).attrs({})', 'styled.p<A>', '/* css */ ');
    fc.assert(
      fc.property(tag, content, (lead, words) => {
        const text = `a = ${lead}\`${words.join('')}\`;`;
        const parsed = stylesIn('a.ts', `${text} class A { #abc }`);
        expect(stylesIn('a.ts', text)).toEqual(parsed);
        const typedIn = documentOf('a.ts', `a = \`${' '.repeat(3000)}\`;`);
        expect(typedIn.pieces).toEqual([]);
        typedIn.edit(1500, 0, `;${words.join('')}`);
        expect(typedIn.pieces.map((piece) => piece.text)).toEqual(stylesIn('a.ts', typedIn.text));
      }),
      { numRuns: runs(500) },
    );
  });
});

test('a script that is too long to parse says so, and keeps its top imports and its quoted colors', () => {
  const start = "import './a.css';\nclass A { #abc123 = '#abc124'; b = css`top: 0`; c = import('./b') }\n";
  const document = documentOf('a.ts', start.padEnd(maxScriptLength + 1));
  expect(document.hasUnparsedScript).toBe(true);
  expect(outlineOf(document)).toMatchObject({ imports: [{ url: './a.css' }], loadsUnnamed: true });
  expect([document.pieces, document.loose.map(({ text }) => text)]).toEqual([[], ['#abc124']]);
  document.edit(maxScriptLength, 1, '');
  expect([document.hasUnparsedScript, document.pieces.length]).toEqual([false, 1]);
});

describe('the tree of a script', () => {
  const styled = `function styled() {\n${'run(css`top: 0`);\n'.repeat(200)}}\n`;

  test('has only the statements that need the parser', () => {
    const text = 'const a = `${b}`;\nconst c = css`top: 0`;\nconst d = 1;\nconst e = import("f");\n';
    const sections = new ScriptTrees().treeOf({ text, dialect: 'ts' }).topNode.getChildren('Script');
    expect(sections.map(({ from }) => text[from + 'const '.length])).toEqual(['c', 'e']);
  });

  test.each([
    ['other statements', styled.repeat(3)],
    ['one long statement', `run(${` ${styled.replace('styled', '')},`.repeat(20)});`],
  ])('is reused after an edit, in %s', (_, text) => {
    const trees = Object.assign(new ScriptTrees(), { isEdited: true });
    const middleBlock = (edited) => {
      const tree = trees.treeOf({ text: edited, dialect: 'ts' });
      return tree.resolve(edited.indexOf('{', edited.length / 2), 1).parent.tree;
    };
    const before = middleBlock(text);
    expect(before).not.toBeNull();
    expect(middleBlock(text.replace('top', 'left'))).toBe(before);
  });
});

test.each(['/* ', '\\`', 'const a = `${`b`}\n', 'const a = <b>css`\n'])(
  '%j, many times over, hides no import above it',
  (part) => {
    expect(importsIn('a.tsx', `run();\nimport './a.css';\nconst b = ${part.repeat(5000)}`)).toEqual(['./a.css']);
  },
);

describe('half-typed code', () => {
  const above =
    "import './a.css';\nconst Title = styled.h1`\n  color: tomato;\n`;\n\nexport function Card({ items, on }: Props) {\n";
  const body = `  const [open, setOpen] = useState<boolean>(false);
  const label = \`\${items.length} items\`;
  return (
    <div className="card" style={{ top: 0 }} onClick={() => setOpen(!open)}>
      {/* It's a list */}
      <Title title='a'>It's {on ? <b>on</b> : label}</Title>
      <>{items.map((item) => <Row key={item.id} {...item} />)}</>
    </div>
  );
`;
  const below = `}

const Row = styled.li<{ on: boolean }>\`
  color: \${(p) => (p.on ? '#f00' : 'blue')};
  background: teal;
\`;
import './b.css';
export const Page = lazy(() => import('./page'));
class Store { #abc123 = '#abc124'; }
const plain = \`border: 1px solid navy;\`;
export default () => <p css={css\`fill: gold;\`}>Use #abc125 here</p>;
`;
  const foundAround = (typed) => {
    const document = documentOf('a.tsx', above + typed + below);
    const isOutside = ({ start }) => start < above.length || start >= above.length + typed.length;
    const found = [...document.pieces, ...document.loose].filter(isOutside).map(({ text }) => text);
    return [...found, ...outlineOf(document).imports.map(({ url }) => url)];
  };

  test('hides no template, color or import in another top-level statement', () => {
    const expected = foundAround(body);
    expect(expected).toHaveLength(10);
    const tags = ['<', '<div', '<div>', '</', '<>', '<div className=', '<a b="', "<a b='", '<a b={', '<a b={{'];
    const inserted = fc.constantFrom('', ...tags, ...'{}()["\'`/>', '${', 'css`', '=>');
    const place = fc.noBias(fc.nat(body.length - 1));
    fc.assert(
      fc.property(place, fc.oneof(fc.constant(0), place), inserted, (at, removed, text) => {
        const typed = `${body.slice(0, at)}${text}${body.slice(at + removed)}\n`;
        // An open comment does hide what follows it.
        fc.pre(typed.lastIndexOf('/*') <= typed.lastIndexOf('*/'));
        expect(foundAround(typed)).toEqual(expected);
      }),
      { numRuns: runs(300, 5000) },
    );
  });

  test.each(['<div', '<div>', '<div className=', '<div className="', '<div className={', '<div a="b" c={d'])(
    'such as %s hides no template in its own function',
    (typed) => {
      const text = `function A() {\n  const a = ${typed}\n  const b = css\`top: 0\`;\n  return <p id="a" css={css\`top: 1\`} />;\n}`;
      expect(stylesIn('a.tsx', text)).toEqual(['top: 0', 'top: 1']);
    },
  );

  test.each([
    "/*\nimport './no';\nconst a = css`top: 1`;\n*/",
    "const a = `\nimport './no';\nconst b = css\\`top\\`;\n`",
    "const a = `\nconst b = ${c ? `d` : `e`};\nimport './no';\n`;",
    "run(`${a.map((b) => `\nimport './no';\n`)}\nimport './no';`, `\nimport './no';`);",
  ])('is not assumed where a declaration lies in a comment or a template: %j', (start) => {
    const text = `${start}\nconst z = css\`top: 0\`;\nimport './a.css';`;
    expect([stylesIn('a.tsx', text), importsIn('a.tsx', text)]).toEqual([['top: 0'], ['./a.css']]);
  });
});

describe('literals', () => {
  const written = (literals) => literals.map(({ keys, text }) => `${keys.join('/')} = ${text}`);

  test('are found in JSON5 and in half-typed JSON', () => {
    expect(literalsInJson(`{ a: { b: 'c' } }`)).toEqual([{ keys: ['a', 'b'], text: "'c'", start: 10, string: 'c' }]);
    expect(written(literalsInJson('{ "a": { "b": , "c": 1 }, "d": 2'))).toEqual(
      expect.arrayContaining(['a/c = 1', 'd = 2']),
    );
  });

  test('are the same in JSON5 as in JSON', () => {
    fc.assert(
      fc.property(fc.array(fc.jsonValue({ maxDepth: 4 })), (value) => {
        const text = JSON.stringify(value);
        expect(written(literalsInJson(`{ a: ${text} }`))).toEqual(written(literalsInJson(`{ "a": ${text} }`)));
      }),
    );
  });

  test('are left out where they lie very deep', () => {
    expect(written(literalsInJson(`[1, ${'['.repeat(20_000)}2${']'.repeat(20_000)}]`))).toEqual(['0 = 1']);
  });
});
