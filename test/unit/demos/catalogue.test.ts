import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import manifest from '../../../package.json';
import { demos, families } from '../../../src/demos/core/catalogue';
import { Dice } from '../../../src/demos/core/dice';
import { mermaidOf } from '../../../src/pictures/export-diagram';
import { textOf } from '../../../src/pictures/export-text';
import { layOut } from '../../../src/pictures/layout';
import { svgOf } from '../../../src/pictures/render';
import { isFault } from '../../../src/structures/fault';
import { XmlReader } from '../../../src/structures/xml-reader';
import { runs } from '../seed';
import algorithms from '../../fixtures/algorithms.json';
import cases from '../../fixtures/demos.json';
import { overlaps, play, resultsOf } from './helpers';

const entry = (name, parent, bytes) => ({
  name,
  parent,
  isFolder: !bytes,
  bytes: bytes ?? 0,
  files: bytes ? 1 : 0,
  folders: 0,
});
const folder = () => [entry('w', -1), entry('src', 0), entry('a.txt', 0, 5), entry('b.txt', 1, 7)];

test('the manifest has one command for each demo, with its title', () => {
  const commands = manifest.contributes.commands.filter(({ category }) => category === 'Tintwood Demo');
  expect(commands.map(({ command, title }) => [command, title])).toEqual(
    [...demos.values()].map(({ id, title }) => [`tintwood.demo.${id}`, title]),
  );
});

test.each([...cases, ...algorithms])('$demo gives the stated results', ({ demo, lines }) => {
  const results = resultsOf(demo, ...lines.map(({ run }) => run));
  expect(lines.map((line, i) => ('gives' in line ? results[i] : undefined))).toEqual(lines.map(({ gives }) => gives));
});

test('folder-walk totals the folder, and says when there is none', () => {
  expect(play('folder-walk', 'walk .', folder).results).toEqual([{ files: 2, folders: 1, bytes: 12 }]);
  expect(play('folder-walk', 'walk src').error).toEqual({ line: 1, column: 6, message: 'No folder is open.' });
});

function expectSoundSteps(demo, script) {
  const playback = play(demo.id, script, folder);
  expect(playback.error, script).toBeUndefined();
  const frames = Array.from({ length: playback.steps + 1 }, (_, step) => playback.frame(step));
  frames.forEach((frame, step) => {
    const where = `step ${step} of:\n${script}\n${frame.sentence}`;
    expect(frame.sentence, where).toMatch(/^(?!.*(undefined|NaN|\[object)).+[.?]$/);
    if (step > 0)
      expect(Object.keys(demo.operations[playback.performed[frame.operation].name].code), where).toContain(frame.line);
    const scene = layOut(frame.panels);
    expect(overlaps(scene), where).toEqual([]);
    expect(svgOf(scene, ''), where).not.toMatch(/NaN|undefined/);
  });
  return { playback, frames };
}

describe.each([...demos.values()])('$id', (demo) => {
  const example = demo.example.join('\n');

  test('stepping back gives exactly the earlier frames', () => {
    const { playback, frames } = expectSoundSteps(demo, example);
    for (let step = playback.steps; step >= 0; step--) expect(playback.frame(step)).toEqual(frames[step]);
    expect(playback.steps).toBeGreaterThan(demo.example.length);
  });

  test("each operation's example runs after the opening one", () => {
    for (const [name, operation] of Object.entries(demo.operations)) {
      const script = `${name === 'only' ? 'insert 1' : example}\n${name} ${operation.example ?? ''}`;
      const playback = play(demo.id, script, folder);
      expect(playback.error, script).toBeUndefined();
      for (let step = playback.performed.at(-1).firstStep; step <= playback.steps; step++) {
        const { line, sentence, panels } = playback.frame(step);
        expect(Object.keys(demo.operations[playback.performed.at(-1).name].code), `${name}: ${sentence}`).toContain(
          line,
        );
        expect(overlaps(layOut(panels)), `${name}: ${sentence}`).toEqual([]);
      }
    }
  });

  test.runIf(demo.random)('random data runs', () => {
    fc.assert(
      fc.property(fc.nat(), (seed) => void expectSoundSteps(demo, demo.random(new Dice(seed)).join('\n'))),
      { numRuns: runs(1, 3) },
    );
  });

  test('any script gives plain JSON or a positioned error, and pictures in which text stays text', () => {
    const argument = fc.constantFrom(
      ...'0 1 2 -1 1.5 1e308 a b . L __proto__ constructor null [] [1,2] [[1],null] "" + add off'.split(' '),
      '"<b>&\\"\\n"',
    );
    const line = fc
      .tuple(fc.constantFrom(...Object.keys(demo.operations)), fc.array(argument, { maxLength: 3 }))
      .map((words) => words.flat().join(' '));
    const check = (lines, fromExample) => {
      // Lines that fail are dropped, so that the later ones run too.
      const kept = fromExample ? [...demo.example] : [];
      for (const next of lines) {
        const playback = play(demo.id, [...kept, next].join('\n'), folder);
        const { error, results } = playback;
        if (error)
          expect([error.line, error.column >= 1 && error.column <= next.length + 1]).toEqual([kept.length + 1, true]);
        else kept.push(next);
        expect(JSON.parse(JSON.stringify(results))).toEqual(results);
        const { panels, sentence } = playback.frame(playback.steps);
        const reader = new XmlReader(svgOf(layOut(panels), sentence), true);
        for (let event; (event = reader.next());) {
          if (isFault(event) || (event.type === 'start' && !/^(svg|title|g|rect|path|text|circle)$/.test(event.text)))
            expect.fail(JSON.stringify(event));
        }
        expect(mermaidOf(panels)).not.toContain('<b>');
        expect(textOf(panels, sentence)).not.toContain('undefined');
      }
    };
    fc.assert(fc.property(fc.array(line, { minLength: 8, maxLength: 12 }), fc.boolean(), check), {
      numRuns: runs(4, 12),
    });
  });
});

test('docs/demos.md lists the catalogue', async () => {
  const cell = (text) => text.replaceAll('|', '\\|').replace(/[*<]/g, '\\$&');
  const rowOf = ([name, { parameters, aliases, summary, cost }]) =>
    `| \`${[name, parameters].join(' ').trim()}\` | ${cell(summary)}${aliases ? ` Also \`${aliases.join('`, `')}\`.` : ''} | ${cost} |`;
  const sectionOf = ({ id, title, summary, operations }) =>
    [
      `### ${title}`,
      '',
      `\`${id}\`. ${summary}`,
      '',
      '| Operation | What it does | Cost |',
      '| --- | --- | --- |',
      ...Object.entries(operations).map(rowOf),
    ].join('\n');
  const page = [
    '# Demo catalogue',
    'Every demo and its operations. [Demos](player.md) explains scripts and the player.\nThis page is written from the code by `npx vitest run -u`.',
    ...Object.entries(families).flatMap(([family, members]) => [`## ${family}`, ...members.map(sectionOf)]),
  ];
  await expect(`${page.join('\n\n')}\n`).toMatchFileSnapshot('../../../docs/demos.md');
});
