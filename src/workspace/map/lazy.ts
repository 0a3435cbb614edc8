export { MapPanel } from './panel';
