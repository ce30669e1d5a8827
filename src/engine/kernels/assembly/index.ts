export { multiply } from './multiply';
