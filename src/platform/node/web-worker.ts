// Runs the browser's bundle of the same name in a Node worker, so that a large one is shipped once.
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { runInThisContext } from 'node:vm';
import { hostPort } from './threads';

Object.assign(globalThis, {
  // Sass asks for it when it words a warning.
  location: { href: 'worker:/' },
  postMessage: (message: unknown) => hostPort.post(message),
  addEventListener: (_type: string, listener: (event: { data: unknown }) => void) =>
    hostPort.listen((data) => listener({ data })),
});

const filename = join(__dirname, 'browser', basename(__filename));
// With no `require` and no `process`, it sees as little as it does in a browser.
runInThisContext(`(function (process, Buffer) {${readFileSync(filename, 'utf8')}\n})()`, { filename });
