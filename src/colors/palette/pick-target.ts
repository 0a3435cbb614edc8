import * as vscode from 'vscode';
import { countOf, inert } from '../../shared/core/text';
import { keptOverWebview } from '../../shared/pickers';
import type { ColorClient } from '../client';
import type { SwatchSummary, Target } from '../core/service';
import { paletteSettings } from '../settings';

type Choice = vscode.QuickPickItem & { target: Target };

function choiceOf(target: Target): Choice {
  const { label, description, icon } = target;
  return { label: inert(label), description, target, iconPath: vscode.Uri.parse(icon) };
}

export async function pickTarget(
  service: ColorClient,
  replaced: readonly SwatchSummary[],
): Promise<Target | undefined> {
  const identities = replaced.map(({ identity }) => identity);
  const choices = (await service.call('targets', identities, paletteSettings().sortBy)).map(choiceOf);
  const picker = Object.assign(vscode.window.createQuickPick<Choice>(), keptOverWebview());
  picker.title = `Replace ${replaced.length === 1 ? replaced[0].hex : countOf(replaced.length, 'Color')} With`;
  picker.placeholder = 'Type any CSS color, or pick a color or a variable';
  picker.matchOnDescription = true;
  picker.items = choices;

  /** Set until the list shows what has been typed. An Enter that comes first means that text. */
  let reading: Promise<Target | undefined> | undefined;
  async function offerTyped(typed: string): Promise<Target | undefined> {
    const target = await service.call('typedTarget', typed).catch(() => undefined);
    if (typed !== picker.value) return undefined;
    const isListed = choices.some(({ label }) => label === typed);
    picker.items = target && !isListed ? [{ ...choiceOf(target), alwaysShow: true }, ...choices] : choices;
    reading = undefined;
    return target;
  }
  picker.onDidChangeValue((typed) => {
    reading = offerTyped(typed);
  });
  return new Promise<Target | undefined>((resolve) => {
    picker.onDidAccept(async () => {
      const selected = picker.selectedItems.at(0)?.target;
      const target = (await reading) ?? selected;
      if (target) resolve(target);
    });
    picker.onDidHide(() => resolve(undefined));
    picker.show();
  }).finally(() => picker.dispose());
}
