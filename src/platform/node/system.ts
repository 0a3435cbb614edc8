import { EOL, homedir } from 'node:os';

export const systemName: string = process.platform;
export const bundleFolder: string = 'dist';
export const lineEnd: string = EOL;
export const environment: Readonly<Record<string, string | undefined>> = process.env;

export const homeFolder = (): string | undefined => homedir();

/** After the events that are waiting, and with no timer's delay. */
export const inNextTurn = (action: () => void): void => void setImmediate(action);
