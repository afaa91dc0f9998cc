import {decodeWindow} from './decodeWindow.js';
import type {DecodeJob} from './job.js';

self.onmessage = ({data}: MessageEvent<DecodeJob>) => {
  try {
    const decoded = decodeWindow(data);
    self.postMessage(decoded, {transfer: [decoded.heights.buffer]});
  } catch (error) {
    self.postMessage({failure: error instanceof Error ? error.message : String(error)});
  }
};

self.postMessage('ready');
