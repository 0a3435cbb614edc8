import { serve } from '../../shared/core/serve';
import type { Compiler } from '../core/resolve/compile/job';
import { compileLess } from './less';

serve((): Compiler => ({ compile: compileLess }));
