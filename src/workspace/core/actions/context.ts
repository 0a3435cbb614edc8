import type { Disk } from '../../../platform/disk';
import type { MemoryStore } from './memory-store';
import type { Storage } from './storage';
import type { User } from './user';

/** What planning and running a file action work with. */
export interface ActionContext {
  readonly disk: Disk;
  readonly user: User;
  readonly storage: Storage;
  readonly memory: MemoryStore;
}
