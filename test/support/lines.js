import {Centerline} from '../../src/analysis/lines/Centerline.js';
import {runNow} from '../../src/tasks.js';

/** A LineString from longitudes and latitudes in turn. */
export const lineOf = (...numbers) => ({
  type: 'LineString',
  coordinates: numbers.flatMap((x, index) => (index % 2 ? [] : [[x, numbers[index + 1]]])),
});

export const measure = (line) => runNow(Centerline.measure(line));
