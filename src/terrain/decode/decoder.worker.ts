import {GroundError} from '../../GroundError.js';
import {decodeWindow} from './decodeWindow.js';
import type {DecodeJob, Failure} from './job.js';

self.onmessage = ({data}: MessageEvent<DecodeJob>) => {
  try {
    const decoded = decodeWindow(data);
    self.postMessage(decoded, {transfer: [decoded.heights.buffer]});
  } catch (error) {
    self.postMessage({
      failure: error instanceof Error ? error.message : String(error),
      code: error instanceof GroundError ? error.code : undefined,
    } satisfies Failure);
  }
};

self.postMessage('ready');
