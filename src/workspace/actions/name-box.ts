import * as vscode from 'vscode';
import { childPath } from '../../shared/core/paths';
import { inert } from '../../shared/core/text';
import { isRespelling } from '../core/actions/places';
import { nameProblem, splitName } from '../core/names';
import { editorDisk } from './editor-disk';

export interface TypedName {
  readonly path: string;
  readonly endsInSlash: boolean;
}

/** Asks for a free name in a folder. It may hold folders of its own. */
export async function askName(
  folder: string,
  options: vscode.InputBoxOptions,
  renamed?: string,
): Promise<TypedName | undefined> {
  const pathFor = (typed: string): string => splitName(typed).reduce(childPath, folder);
  const problemWith = async (typed: string): Promise<string | undefined> => {
    const problem = nameProblem(typed);
    const path = pathFor(typed);
    if (problem || path === renamed || !(await editorDisk.stat(path))) return problem;
    return renamed && (await isRespelling(editorDisk, renamed, path)) ? undefined : `"${typed}" already exists here.`;
  };
  const typed = await vscode.window.showInputBox({
    ...options,
    validateInput: async (text) => inert((await problemWith(text)) ?? ''),
  });
  return typed && typed !== options.value ? { path: pathFor(typed), endsInSlash: typed.endsWith('/') } : undefined;
}
