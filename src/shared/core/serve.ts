import { hostPort } from '#platform/threads';
import { Channel, type Remote } from './channel';

/** All that a worker's entry does: it answers a `WorkerClient` with a service. */
export function serve<Host>(createService: (host: Remote<Host>) => object): void {
  const channel = new Channel<Host>((message) => hostPort.post(message));
  channel.local = createService(channel);
  hostPort.listen((message) => channel.receive(message));
}
