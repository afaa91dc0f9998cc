// LandXML's alignments and parcels, in versions 1.0 to 2.0.
import {checkCornerCount} from '../../../analysis/area.js';
import {METERS_PER_UNIT, type Unit} from '../../../geodesy/units.js';
import {GroundError} from '../../../GroundError.js';
import {attributeOf, childrenOf, type Element, findAll} from '../../../text/xml.js';
import {quote} from '../../quote.js';
import {placeLandXml, type Placement, type StatedPlacement} from '../placement.js';
import type {Shape} from '../Shape.js';
import {type Alignment, readAlignment} from './alignment.js';
import {parcelShapes, parcelsIn} from './parcels.js';
import {Points, wordsIn} from './values.js';

export interface LandXml {
  placement: Placement;
  hasParcels: boolean;
  alignments(): Alignment[];
  /** The parcels, or without any, the alignments that close. */
  boundaries(): Shape[];
}

const UNITS = new Map<string, Unit>([
  ['meter', 'm'],
  ['foot', 'ft'],
  ['ussurveyfoot', 'us-ft'],
]);

function unitOf(root: Element): Unit | undefined {
  const stated = childrenOf(childrenOf(root, 'units')[0])
    .map((system) => attributeOf(system, 'linearUnit'))
    .find(Boolean);
  const unit = UNITS.get(stated?.toLowerCase() ?? '');
  if (stated && !unit) {
    throw new GroundError(
      'unknown-unit',
      `The LandXML's linearUnit is ${quote(stated)}. Export it in meter, foot or USSurveyFoot.`,
    );
  }
  return unit;
}

export async function readLandXml(root: Element, choice: StatedPlacement): Promise<LandXml> {
  const [system] = childrenOf(root, 'coordinatesystem');
  const sample = findAll(root, 'start', 'cgpoint').find((point) => wordsIn(point).length > 1);
  const stated = {
    code: attributeOf(system, 'epsgCode'),
    wkt: attributeOf(system, 'ogcWktCode'),
    unit: unitOf(root),
    sample: sample && wordsIn(sample).slice(0, 2).map(Number).reverse(),
  };
  const placement = await placeLandXml(stated, choice);
  const context = {points: new Points(root), meters: METERS_PER_UNIT[placement.unit ?? 'm']};
  const parcels = parcelsIn(root);
  const alignments = () => findAll(root, 'alignment').map((each) => readAlignment(each, context));
  return {
    placement,
    hasParcels: parcels.length > 0,
    alignments,
    boundaries() {
      let corners = 0;
      const count = (more: number) => checkCornerCount((corners += more));
      return parcels.length
        ? parcelShapes(parcels, context)
        : alignments()
            .filter(({isClosed}) => isClosed)
            .map(({trace}) => ({kind: 'lines', paths: [trace(count).path]}));
    },
  };
}
