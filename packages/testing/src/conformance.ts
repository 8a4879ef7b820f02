export type {
  ConformanceHarness,
  ConformanceSetup,
  PeerBehaviour,
  ReceivedFields,
  ReceivedMail,
} from './conformance/harness.js';
export { type ConformanceCase, conformanceCases } from './conformance/suite.js';
