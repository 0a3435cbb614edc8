import { serve } from '../shared/core/serve';
import { DrawingService } from './core/service';

serve(() => new DrawingService());
