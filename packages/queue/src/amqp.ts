export { type AmqpStoreOptions, amqpStore } from './stores/amqp/amqp-store.js';
