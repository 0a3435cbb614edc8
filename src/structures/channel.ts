import { LinkedList } from './linked-list';
import type { Observer } from './observer';

export type ChannelEvent<T> = { type: 'deliver'; message: T } | { type: 'block'; until: number };

/** A queue on a clock of its own. The sender delivers one message every `interval` ticks. */
export class Channel<T> {
  readonly outbox = new LinkedList<{ message: T; due: number }>();
  readonly queue = new LinkedList<T>();
  now = 0;
  interval = 1;

  constructor(private readonly observer?: Observer<ChannelEvent<T>>) {}

  /** Returns the tick at which it arrives. */
  send(message: T): number {
    const due = (this.outbox.tail?.value.due ?? this.now) + this.interval;
    this.outbox.append({ message, due });
    return due;
  }

  wait(ticks: number): void {
    const end = this.now + ticks;
    while (this.outbox.head && this.outbox.head.value.due <= end) {
      const { message, due } = this.outbox.pop()!;
      this.now = due;
      this.queue.append(message);
      this.observer?.({ type: 'deliver', message });
    }
    this.now = end;
  }

  /** Waits for the next message. Undefined if none will come. The receiver can be used again either way. */
  receive(): T | undefined {
    const coming = this.outbox.head?.value;
    if (this.queue.size === 0 && coming) {
      this.observer?.({ type: 'block', until: coming.due });
      this.wait(coming.due - this.now);
    }
    return this.queue.pop();
  }
}
