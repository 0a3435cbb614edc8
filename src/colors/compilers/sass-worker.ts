import { serve } from '../../shared/core/serve';
import type { Compiler } from '../core/resolve/compile/job';
import { compileSass } from './sass';

serve((): Compiler => ({ compile: compileSass }));
