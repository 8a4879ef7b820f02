export { type BullmqStoreOptions, bullmqStore } from './stores/bullmq/bullmq-store.js';
