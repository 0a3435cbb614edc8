import type { DemoOpener } from '../player/core/protocol';
import { runLimits, type PlayerHost } from '../player/panel';
import type { WorkerClient } from '../shared/core/worker-client';
import { workerClient } from '../shared/workers';
import type { DrawingService } from './core/service';
import type { Traffic } from './traffic';

export interface DrawingHost extends PlayerHost {
  readonly demos: DemoOpener;
  readonly traffic: Traffic;
}

export type DrawingClient = WorkerClient<DrawingService>;

export const drawingClient = (host: DrawingHost, idleSeconds?: number): DrawingClient =>
  workerClient(host, 'drawings', { ...runLimits(host), idleSeconds });
