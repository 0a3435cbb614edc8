import { expect, test } from 'vitest';
import { expectPainted, open } from './helpers';

test.each([
  ['a.html', '<a href="#fff" style="color: «red»; font: &quot;x&quot;">red &#123; &#xfff; «#ff8800»</a>'],
  ['a.html', '<STYLE>#bad { color: «tan» }</STYLE><script>class A { #add() { return "«#abc»"; } }</script>'],
  ['a.html', '<a href="page.html#abcdef" data-bs-target="#add" class="bg-[«#123»] red">https://x.test/?c=#ff0000</a>'],
  ['a.svg', '<svg><rect fill="«red»" stroke="url(#abc)"/><use xlink:href="#def"/><stop stop-color="«#123»"/></svg>'],
  [
    'a.vue',
    '<template><p :style="{ color: \'«#abc»\' }" #default>x</p></template><style lang="scss">$a: «red»; p { color: «$a→#ff0000» }</style>',
  ],
  ['a.svelte', '<p style="color: {on ? \'«#f00»\' : x}; fill: «blue»" style:color="«red»">{#each a as b}{/each}</p>'],
  [
    'a.ts',
    'const A = styled.div<P>`\n  ${mixin}\n  color: «red»;\n  fill: ${(p) => (p.on ? "«#f00»" : "blue")};\n  #fab { top: 0 }\n`;',
  ],
  [
    'a.js',
    'const a = css`color: «tan»`, b = `the red team`, c = `a { color: «blue»; }`, d = html`<b style="color: «red»">red</b>`;',
  ],
  [
    'a.js',
    'if (#fee in x) x.#bad = /#fff"/.test(s); // «#ff0000», see #1234\nconst red = "«rgb(1, 2, 3)»", c = d3.hsl(1, 2, 3), r = "red";',
  ],
  [
    'a.js',
    'document.querySelector("#abc"); $("#bed"); const issue = "#123", colors = ["«#123»", "«#333333»"]; to_rgb(1, 2, 3);',
  ],
  ['a.js', 'new Mesh({ color: «0xff8800→#ff8800» }); const colorMask = 0xff0000, size = 0x123456, color = 0x11223344;'],
  ['a.ts', "const a = { link: '«#0b5fff»', gridLine: '«#333333»', href: '#abcdef', issue: '#123456' }; $('#decade');"],
  ['a.cs', 'n.ToString("#000"); string.Format("{0:#000}", n); var ink = "«#000»";'],
  ['a.c', '#define RED "#ff0000"\n#ifdef DEBUG\n  # if 0\nconst char *ink = "«#102030»";\n#endif'],
  ['a.py', '#add one\n#123 is fixed\nplot(color="«#123»")  # «#a1b2c3»'],
  [
    'a.md',
    'Fix the border (#123), #4567 and issue #123456. [Top](#abc) x/y#123 #face #fff-ish\n\nUse «#000» or «#336699».',
  ],
  ['a.md', 'A `<style>` element is red. border: 1px solid «#333»'],
  ['a.json', '{ "$ref": "#/abc", "accent": "«#0af»", "shadow": "0 0 2px «rgba(0, 0, 0, 0.5)»", "name": "red" }'],
  ['a.dart', 'final a = Color(«0x80FF0000→#ff000080»); const magic = 0xCAFEBABE;'],
  ['a.kt', 'val Ink = Color(«0xFF6650a4→#6650a4»); Color.parseColor("«#80ff0000→#ff000080»")'],
  [
    'res/values/c.xml',
    '<resources><color name="a">«#80ff0000→#ff000080»</color><color name="b">«#8123→#11223388»</color></resources>',
  ],
  ['a.xml', '<theme ink="«#80ff0000→#80ff0000»"/>'],
  ['a.sass', '$a: «red»\n#bad\n  $a: «blue»\n  color: «$a→#0000ff»\nb\n  color: «$a→#ff0000»'],
  ['a.styl', 'ink = «#333»\n#bad\n  color «red»'],
])('%s: %s', (path, text) => expectPainted({ [path]: text }));

test('variables resolve outside styles', () =>
  expectPainted({
    'a.js': 'a = "«hsl(var(--sky))→#336699»"; b = "var(--no, red, «#f00»)"',
    'a.css': ':root{--sky:210 50% 40%}',
  }));

test('a setting finds names in strings, or everywhere', async () => {
  await expectPainted({ 'a.py': 'red = "«red»"; s = "red team"' }, { namedColors: 'strings' });
  await expectPainted({ 'a.txt': '«Red» and «blue», not bored or red-hot' }, { namedColors: 'everywhere' });
});

test.each([
  ['a.txt', '#fff '.repeat(200_000), 200_000],
  ['a.txt', `${'rgb('.repeat(10_000)}#fff`, 1],
  ['a.js', `${'`${'.repeat(10_000)}"#fff"${'}`'.repeat(10_000)}`, 1],
  ['a.js', `${'x'.repeat(5_000_000)} "#fff"`, 1],
  ['a.html', `${'<a b="'.repeat(50_001)}>#fff`, 1],
  ['a.scss', `${'a{'.repeat(10_000)}b:${'('.repeat(10_000)}#fff`, 1],
  ['a.less', `${'a{'.repeat(10_000)}b:${'fade('.repeat(10_000)}#fff`, 1],
])('extreme input %# neither hangs nor crashes', async (path, text, count) => {
  expect((await open({ [path]: text }).find()).length).toBe(count);
});
