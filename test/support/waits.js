import {jest} from '@jest/globals';

const realTimeout = setTimeout;

/** Skips the waits between attempts, which are all shorter than a stall, until the mocks are restored. */
export function skipWaits() {
  const skip = (run, delay) => realTimeout(run, delay < 8000 ? 0 : delay);
  jest.spyOn(globalThis, 'setTimeout').mockImplementation(skip);
}
