import { existsSync } from 'node:fs';
import { EOL, homedir } from 'node:os';
import { codeOf } from '../causes';

export const systemName: string = process.platform;
export const bundleFolder: string = 'dist';
export const lineEnd: string = EOL;
export const environment: Readonly<Record<string, string | undefined>> = process.env;
export const processId: number = process.pid;

export const homeFolder = (): string | undefined => homedir();
export const isLocalFolder = (path: string): boolean => existsSync(`${path}/.`);

/** After the events that are waiting, and with no timer's delay. */
export const inNextTurn = (action: () => void): void => void setImmediate(action);

export function isRunning(id: number): boolean {
  try {
    // The signal 0 only asks.
    return process.kill(id, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}
