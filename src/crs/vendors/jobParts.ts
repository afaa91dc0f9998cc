// The little of a job that says what its system is. The rest, which may be tens of megabytes of
// observations, is passed over without being parsed.
import type {Coordinate, Point} from '../../geodesy/coordinates.js';
import {checkSize} from '../../text/decode.js';
import {escapeMarkup} from '../../text/writeXml.js';
import {type Element, parseElement} from '../../text/xml.js';
import {childOf, damaged, numberIn, textIn} from './fields.js';

const JOB_MEGABYTES = 50;

/** A real environment or point is a few kilobytes. */
const PART_MEGABYTES = 1;

/** Of a job with more points in both forms, this many are read, spread evenly. */
const MOST_PAIRS = 1000;

/** A point that a job has in both forms. The coordinate is in meters. */
export interface Pair {
  name: string;
  point: Point;
  grid: Coordinate;
}

/** The text of each element of a name, in which none is inside another. */
function slices(text: string, name: string): string[] {
  const found = [];
  const opening = new RegExp(`<${name}(\\s[^<>]*)?(?<!/)>`, 'g');
  for (let match = opening.exec(text); match; match = opening.exec(text)) {
    const end = text.indexOf(`</${name}>`, match.index);
    if (end < 0) {
      throw damaged(`The job's ${name} has no end`);
    }
    opening.lastIndex = end + name.length + 3;
    found.push(text.slice(match.index, opening.lastIndex));
  }
  return found;
}

function parsed(text: string, name: string): Element {
  const element = parseElement(text);
  if (!element) {
    throw damaged(`The job's ${name} is not well-formed XML`);
  }
  return element;
}

function pairsIn(reductions: string): Pair[] {
  const both = slices(reductions, 'Point').filter((text) =>
    ['<WGS84>', '<Grid>'].every((tag) => text.includes(tag)),
  );
  const count = Math.min(both.length, MOST_PAIRS);
  return Array.from({length: count}, (_, index) => Math.floor((index * both.length) / count))
    .map((index) => {
      checkSize(both[index].length, PART_MEGABYTES, "a job's point");
      return parsed(both[index], 'Reductions');
    })
    .filter((element) => ['North', 'East'].every((axis) => textIn(childOf(element, 'Grid'), axis)))
    .map((element) => ({
      name: textIn(element, 'Name'),
      point: ['Longitude', 'Latitude'].map((axis) => numberIn(childOf(element, 'WGS84'), axis)),
      grid: ['East', 'North'].map((axis) => numberIn(childOf(element, 'Grid'), axis)),
    }));
}

export function jobParts(given: string): {environment: Element; pairs: Pair[]} {
  checkSize(given.length, JOB_MEGABYTES, 'a JobXML file');
  // Tags are found by their text, so none may be left in a comment or in quoted text.
  const text = given.replace(
    /<!--[^]*?(?:-->|$)|<!\[CDATA\[([^]*?)(?:]]>|$)/g,
    (_, data?: string) => escapeMarkup(data ?? ''),
  );
  if (!/<\/JOBFile\s*>/.test(text)) {
    throw damaged('The job is cut short');
  }
  const environments = slices(text, 'Environment');
  if (environments.length !== 1) {
    const count = environments.length ? 'more than one' : 'no';
    throw damaged(`The job has ${count} Environment, which is where its coordinate system is`);
  }
  checkSize(environments[0].length, PART_MEGABYTES, "a job's Environment");
  return {
    environment: parsed(environments[0], 'Environment'),
    pairs: pairsIn(slices(text, 'Reductions').join('')),
  };
}
