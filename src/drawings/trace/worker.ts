import { serve } from '../../shared/core/serve';
import { TraceService } from '../core/trace/service';

serve(() => new TraceService());
