import { listNow } from '#platform/local';
import { serve } from '../shared/core/serve';
import { packListings } from './core/packed-listing';
import type { Lister } from './core/pooled-disk';

serve((): Lister => ({ list: (paths) => packListings(paths, listNow!) }));
