import type { Printer } from './syntax';

const goType = String.raw`(?:\[\d*\]|map\[[\w.]+\])+\*?(?:interface \{\}|struct \{\}|[\w.]+)`;

const symbolSign = /(?<=[[{(,] ?|=> ?|: ):(?=[a-z_]\w*[\s,=\]})])/;

export const printers: Printer[] = [
  {
    format: 'gdb',
    recognizes: /(?:^|\n|\(gdb\) .*\s)\$\d+ = |std::\w+ (?:of length|with \d+ element)/,
    rewrites: [
      [/std::(?:vector of length 0, capacity \d+|[\w:]+ with 0 elements|(?:__cxx11::)?list = empty)/g, '[]'],
      [/std::(?:vector of length \d+, capacity \d+|[\w:]+ with \d+ elements?|(?:__cxx11::)?list) =/g, ''],
      [/(?<== )\([\w :<>]+[*&]+\) (?:@?0x[\da-f]+:)?/g, ''],
      [/0x[\da-f]+ (?=")/g, ''],
      [/\[\d+\] =(?= )/g, (key) => ` ${key.slice(1, -3)} =`],
      [/\[(?=")|(?<=")\](?= =)/g, ''],
    ],
  },
  {
    format: 'lldb',
    recognizes: /(?:^|\n)\([^()\n]+\) [\w$*.>[\]-]+ = /,
    rewrites: [
      [/(?<=^|\n)\([^()\n]+\)(?= [\w$*.>[\]-]+ = )/g, ''],
      [/size=0(?: \{\})?/g, '[]'],
      [/(?:size=\d+|0x[\da-f]+) (?=\{|")/g, ''],
      [/\[\d+\] =/g, ''],
      [/(?<![{(,\s])(?:\r\n?|\n) /g, (gap) => `${gap.slice(0, -1)},`],
      [/\((?<==\s+\()/g, '{'],
      [/\)/g, '}'],
    ],
  },
  {
    format: 'Go',
    recognizes: /<nil>|\bmap\[|\[\]\*?[\w.]+[{(]|\b[a-z]\w*\.[A-Z]\w*\{\w+:|\{[A-Za-z]\w*:[^\s,]+ [A-Za-z]\w*:\S/,
    rewrites: [
      [new RegExp(String.raw`${goType}\(nil\)`, 'g'), '[]'],
      [/\(\*[\w.]+\)\(nil\)/g, 'nil'],
      [/\(\*[\w.]+\)\((0x[\da-f]+)\)/g, (pointer) => /0x[\da-f]+/.exec(pointer)![0]],
      [new RegExp(String.raw`${goType}(?=\{)`, 'g'), ''],
      [/&(?=[{\w])/g, ''],
      [/(?<=[^\s,]) (?=[\w.-]+:)/g, ','],
      [/\bmap(?=\[)/g, 'Map'],
      [/\[\w+(?: \w+)+\]/g, (words) => words.replaceAll(' ', ',')],
    ],
  },
  {
    format: 'Ruby or Elixir',
    recognizes: symbolSign,
    rewrites: [[new RegExp(symbolSign, 'g'), '']],
  },
  {
    format: 'Java',
    recognizes: /\b[A-Z]\w*[[{]\w+=|\bnew \w+\[\]/,
    rewrites: [
      [/Optional\.empty/g, 'null'],
      [/\bnew \w+(?:\[\])+/g, ''],
    ],
  },
];

const strings = /"(?:[^"\\\n]|\\.)*"/g;

/** What stands in quotes is left as it is. */
export function rewritten(text: string, { rewrites }: Printer): string {
  let masked = text.replace(strings, (string) => `"${'_'.repeat(string.length - 2)}"`);
  for (const [pattern, plain] of rewrites)
    masked = masked.replace(pattern, (part) => (typeof plain === 'string' ? plain : plain(part)).padStart(part.length));
  return masked.replace(/"_*"/g, (string, at: number) => text.slice(at, at + string.length));
}

export const printerOf = (text: string): Printer | undefined => {
  const code = text.slice(0, 20_000).replace(strings, '""');
  return printers.find(({ recognizes }) => recognizes.test(code));
};
