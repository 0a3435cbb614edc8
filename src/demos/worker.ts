import { serve } from '../shared/core/serve';
import { DemoService } from './core/service';

serve(() => new DemoService());
