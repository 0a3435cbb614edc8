import type * as vscode from 'vscode';
import type { Tintwood } from './api';
import * as colors from './colors/register';
import * as demos from './demos/register';
import { createLog } from './shared/log';
import * as workspace from './workspace/register';

export function activate(context: vscode.ExtensionContext): Tintwood {
  const log = createLog(context);
  const { api, files } = workspace.register(context, log);
  return { workspace: api, colors: colors.register(context, log, files), demos: demos.register(context, log, files) };
}
