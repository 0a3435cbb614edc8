// The entry of the worker thread. A script or a paste can take seconds, which the extension host must not.
import { parentPort } from 'node:worker_threads';
import { Service } from './core/service';

const service = new Service();

parentPort?.on('message', ({ method, args }: { method: keyof Service; args: unknown[] }) => {
  try {
    parentPort?.postMessage({ result: (service[method] as (...given: unknown[]) => unknown)(...args) });
  } catch (error) {
    parentPort?.postMessage({ error });
  }
});
