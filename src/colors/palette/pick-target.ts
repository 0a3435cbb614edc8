import * as vscode from 'vscode';
import { countOf, inert } from '../../shared/core/text';
import { hexOf } from '../core/color';
import { swatchAddress } from '../core/marker';
import type { Swatch } from '../core/palette/palette';
import type { Wish } from '../core/edits/decisions';
import { parseColor } from '../core/parse';

type Choice = vscode.QuickPickItem & { target: Wish };

const mostSwatches = 300;

function choice(label: string, description: string, target: Wish): Choice {
  return { label: inert(label), description, target, iconPath: vscode.Uri.parse(swatchAddress(target.color.rgba)) };
}

const colorChoice = ({ hex, count, color }: Swatch): Choice => choice(hex, countOf(count, 'use'), { color });
const variableChoices = ({ holders, hex, color }: Swatch): Choice[] =>
  holders.map(({ name }) => choice(name, `variable · ${hex}`, { color, variable: name }));

/** The colors being replaced come first, since a cluster is most often merged into one of its own. */
function choicesFor(replaced: readonly Swatch[], all: readonly Swatch[]): Choice[] {
  const others = all.filter((swatch) => !replaced.includes(swatch)).slice(0, mostSwatches);
  return [
    ...(replaced.length > 1 ? replaced.map(colorChoice) : []),
    ...replaced.flatMap(variableChoices),
    ...others.map(colorChoice),
    ...others.flatMap(variableChoices),
  ];
}

/** A color, or a variable by its name or as var(--name). */
export function readTarget(text: string, swatches: readonly Swatch[]): Wish | undefined {
  const color = parseColor(text.trim());
  if (color) return { color };
  const variable = /^(?:var\()?(.*?)\)?$/.exec(text.trim())?.[1];
  const swatch = /^(?:--|[$@])/.test(variable ?? '')
    ? swatches.find(({ holders }) => holders.some(({ name }) => name === variable))
    : undefined;
  return swatch && { color: swatch.color, variable };
}

export function pickTarget(replaced: readonly Swatch[], all: readonly Swatch[]): Promise<Wish | undefined> {
  const choices = choicesFor(replaced, all);
  const picker = vscode.window.createQuickPick<Choice>();
  picker.title = `Replace ${replaced.length === 1 ? replaced[0].hex : countOf(replaced.length, 'Color')} With`;
  picker.placeholder = 'Type any CSS color, or pick a color or a variable';
  picker.matchOnDescription = true;
  picker.items = choices;
  picker.onDidChangeValue((typed) => {
    const target = choices.some(({ label }) => label === typed) ? undefined : readTarget(typed, all);
    picker.items = target
      ? [{ ...choice(typed, hexOf(target.color.rgba), target), alwaysShow: true }, ...choices]
      : choices;
  });
  return new Promise<Wish | undefined>((resolve) => {
    picker.onDidAccept(() => picker.selectedItems[0] && resolve(picker.selectedItems[0].target));
    picker.onDidHide(() => resolve(undefined));
    picker.show();
  }).finally(() => picker.dispose());
}
