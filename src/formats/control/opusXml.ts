// OPUS's XML, as it is mailed and as a shared solution is downloaded.
import {childrenOf, type Element, findAll, parseElement} from '../../text/xml.js';
import {isNad83, reportedDatum} from './frames.js';
import {type OpusFigures, opusReport} from './opusReport.js';
import {
  angleOf,
  damaged,
  numberIn,
  type Reading,
  refusal,
  type Report,
  sectionsAt,
  verticalNotes,
} from './Report.js';
import {flattened} from './unwrap.js';

const END = '</OPUS_SOLUTION>';
const NUMBER = /^([+-]?\d*\.?\d+)$/;

const first = (parent: Element | undefined, tag: string) => findAll(parent, tag).at(0);

/** Its own text, and not its children's, which may be nested deeper than the stack. */
const textOf = (element: Element | undefined) =>
  childrenOf(element).length ? '' : flattened(element?.text ?? '').trim();

const textIn = (parent: Element | undefined, tag: string) => textOf(first(parent, tag));

function metersOf(element: Element | undefined): number | undefined {
  if ((element?.attributes.UNIT ?? 'm').trim() !== 'm') {
    throw refusal(`The solution's ${element?.name} is not in meters. Use the XML as OPUS sent it.`);
  }
  return numberIn(textOf(element), NUMBER);
}

function angleIn(position: Element | undefined, tag: string, axis: 'latitude' | 'longitude') {
  const parts = ['degrees', 'minutes', 'seconds'].map((part) => textIn(first(position, tag), part));
  return angleOf(axis, parts.every((part) => NUMBER.test(part)) ? parts.join(' ') : '');
}

function gridOf(root: Element): Reading['grid'] {
  const block = findAll(root, 'plane_coord_spec').find(({attributes}) => attributes.TYPE === 'SPC');
  return {
    zone: /^\s*(\d{3,4})\b/.exec(block?.attributes.ZONE ?? '')?.[1].padStart(4, '0'),
    northing: metersOf(first(block, 'northing')),
    easting: metersOf(first(block, 'easting')),
    combinedFactor: numberIn(textIn(block, 'cf'), NUMBER),
  };
}

function readSolution(root: Element): OpusFigures {
  const frameOf = (each: Element | undefined) => textIn(each, 'ref_frame').split(/ ?\(EPOCH/)[0];
  const positions = childrenOf(root, 'position');
  const position = positions.find((each) => isNad83(frameOf(each))) ?? positions.at(0);
  // A solution from abroad may lack the rest, so its frame is the first thing to say.
  reportedDatum(frameOf(position));
  const ellipsoidHeight = metersOf(first(position, 'el_height'));
  if (ellipsoidHeight === undefined) {
    throw damaged('ellipsoid height');
  }
  const ortho = childrenOf(root, 'ortho_hgt').at(0);
  const elevation = metersOf(ortho);
  const coordinates = findAll(position, 'coordinate');
  return {
    frame: frameOf(position),
    epoch: numberIn(textIn(position, 'epoch'), NUMBER),
    point: [angleIn(position, 'east_long', 'longitude'), angleIn(position, 'lat', 'latitude')],
    ellipsoidHeight,
    elevation,
    grid: gridOf(root),
    again: {
      xyz: [...'XYZ'].map((axis) =>
        metersOf(coordinates.find(({attributes}) => attributes.AXIS === axis)),
      ),
    },
    notes: elevation === undefined ? [] : verticalNotes(ortho?.attributes.SOURCE ?? ''),
  };
}

/** Wherever they stand in a text, such as a mail's. */
export function findOpusXml(text: string): Report[] {
  return sectionsAt(text, /<OPUS_SOLUTION\b/g).map(({match, body}) => {
    const end = body.indexOf(END);
    const root = end < 0 ? undefined : parseElement(match[0] + body.slice(0, end) + END);
    if (!root) {
      throw damaged('XML');
    }
    const solution = {
      service: 'OPUS',
      file: textIn(root, 'rinex_file'),
      mark: textIn(first(root, 'mark_metadata'), 'designation'),
      date: /^\d{4}-\d\d-\d\d/.exec(textIn(root, 'solution_time'))?.[0],
      antennaHeight: numberIn(textIn(root, 'arp_height'), NUMBER),
    };
    return opusReport(solution, () => readSolution(root));
  });
}
