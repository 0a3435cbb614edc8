import * as vscode from 'vscode';
import { causeOf } from '../../platform/causes';
import { isRespelling, Spellings } from '../../platform/spelling';
import { baseName, childPath, parentPath } from '../../platform/paths';
import { inert } from '../../shared/core/text';
import { keptOverWebview } from '../../shared/pickers';
import { nameProblem, splitName } from '../core/names';
import { editorDisk } from './editor-disk';

export interface TypedName {
  readonly path: string;
  readonly endsInSlash: boolean;
}

type BoxOptions = Pick<vscode.InputBoxOptions, 'title' | 'value' | 'valueSelection'>;

/** Not `showInputBox`, which drops an Enter if a click closes the box before the name is checked. */
function askValid(
  options: BoxOptions,
  problemWith: (text: string) => Promise<string | undefined>,
): Promise<string | undefined> {
  const box = Object.assign(vscode.window.createInputBox(), keptOverWebview(), options);
  async function check(text: string): Promise<boolean> {
    const problem = await problemWith(text).catch(causeOf);
    if (text === box.value) box.validationMessage = problem && inert(problem);
    return problem === undefined;
  }
  return new Promise<string | undefined>((resolve) => {
    let accepting = Promise.resolve();
    box.onDidChangeValue(check);
    box.onDidAccept(() => {
      const { value } = box;
      accepting = check(value).then((isValid) => (isValid ? resolve(value) : undefined));
    });
    box.onDidHide(() => accepting.then(() => resolve(undefined)));
    box.show();
  }).finally(() => box.dispose());
}

/** Asks for a free name in a folder. It may hold folders of its own. */
export async function askName(folder: string, options: BoxOptions, renamed?: string): Promise<TypedName | undefined> {
  const pathFor = (typed: string): string => splitName(typed).reduce(childPath, folder);
  const problemWith = async (typed: string): Promise<string | undefined> => {
    const problem = nameProblem(typed);
    const path = pathFor(typed);
    if (problem || path === renamed || !(await editorDisk.stat(path))) return problem;
    return renamed && (await isRespelling(editorDisk, renamed, path)) ? undefined : `"${typed}" already exists here.`;
  };
  const typed = await askValid(options, problemWith);
  if (!typed || typed === options.value) return undefined;
  // The folders on the way keep the spelling that they have, whichever was typed.
  const parent = await new Spellings(editorDisk).pathBelow(folder, parentPath(pathFor(typed)));
  return { path: childPath(parent, baseName(pathFor(typed))), endsInSlash: typed.endsWith('/') };
}
