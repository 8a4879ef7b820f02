export { contentTypeOf } from './body/content-type.js';
export { toMime } from './to-mime.js';
