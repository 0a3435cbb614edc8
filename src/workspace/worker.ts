import { listNow } from '#platform/local';
import { serve } from '../shared/core/serve';
import { packListings } from './core/packed-listing';
import type { Lister } from './core/pooled-disk';

export interface WalkService extends Lister {
  /** The first collator and date format of a process take tens of milliseconds, in whichever thread they are made. */
  loadLocales(): void;
}

serve((): WalkService => ({
  list: (paths) => packListings(paths, listNow!),
  loadLocales() {
    new Intl.Collator().compare('a', 'b');
    new Date().toLocaleString();
  },
}));
