// The window holds a command's first run back for a round trip, to announce its activation event. A click or a key
// that follows would overtake it, and the command would get the wrong row. So each one first runs once for nothing.
import * as vscode from 'vscode';
import type { CommandTable } from '../../shared/commands';

const rehearsal = 'tintwood.rehearsal';

export function rehearsable(commands: CommandTable): CommandTable {
  const guarded: CommandTable = {};
  for (const [name, command] of Object.entries(commands))
    guarded[name] = (...args) => (args[0] === rehearsal ? undefined : command(...args));
  return guarded;
}

/** `runCommands` goes through the window, where `executeCommand` would call our own command directly. */
export async function rehearse(commands: CommandTable): Promise<void> {
  const runs = Object.keys(commands).map((name) => ({ command: `tintwood.${name}`, args: [rehearsal] }));
  await Promise.all(runs.map((run) => vscode.commands.executeCommand('runCommands', { commands: [run] })));
}
