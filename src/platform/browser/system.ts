export const systemName: string = 'browser';
export const bundleFolder: string = 'dist/browser';
export const lineEnd: string = '\n';
export const environment: Readonly<Record<string, string | undefined>> = {};
export const processId: number = 0;

export const homeFolder = (): string | undefined => undefined;
export const isLocalFolder: (path: string) => boolean = () => false;
export const isRunning: (id: number) => boolean = () => false;

/** By a message, since a timer waits 4 ms, and a second in a hidden tab. */
export function inNextTurn(action: () => void): void {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => {
    port1.close();
    action();
  };
  port2.postMessage(undefined);
}
