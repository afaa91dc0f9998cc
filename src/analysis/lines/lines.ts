// The part that is loaded with the first centerline, along with the library for geodesics.
export {Centerline} from './Centerline.js';
export {LineSample} from './LineSample.js';
export {Splitter} from './Splitter.js';
