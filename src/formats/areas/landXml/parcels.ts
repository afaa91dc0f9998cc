import {checkCornerCount, invalidArea} from '../../../analysis/area.js';
import {attributeOf, childrenOf, type Element, findAll} from '../../../text/xml.js';
import {quote} from '../../quote.js';
import {MISCLOSURE} from '../assemble.js';
import type {Shape} from '../Shape.js';
import {type Context, coursesOf, elementsOf, rounded} from './elements.js';
import {Traverse} from './traverse.js';
import {Flaw} from './values.js';

/** Those that have an outline. One without stands for the parcels inside it. */
export function parcelsIn(root: Element): Element[] {
  const parcels = findAll(root, 'parcel');
  for (const parcel of parcels) {
    for (const group of elementsOf(parcel).length ? [] : childrenOf(parcel, 'parcels')) {
      findAll(group, 'parcel').forEach((part) => parcels.push(part));
    }
  }
  return parcels.filter((parcel) => elementsOf(parcel).length);
}

/** Once a ring has closed, the next element may start another: a hole, or a second part. */
function ringsOf(parcel: Element, context: Context): Traverse[] {
  let ring = new Traverse(context.meters);
  const rings = [ring];
  let subject = 'it';
  try {
    for (const [index, element] of elementsOf(parcel).entries()) {
      subject = `its element ${index + 1} (${element.name.slice(0, 40)})`;
      for (const course of coursesOf(element, context)) {
        if (!ring.leadsTo(course) && ring.misclosure <= MISCLOSURE) {
          rings.push((ring = new Traverse(context.meters)));
        }
        ring.add(course);
      }
    }
    if (ring.length && ring.misclosure > MISCLOSURE) {
      throw new Flaw(`ends ${rounded(ring.misclosure / context.meters)} from the outline's start`);
    }
    return rings.filter(({length}) => length);
  } catch (flaw) {
    throw flaw instanceof Flaw
      ? invalidArea(
          `The parcel ${quote(attributeOf(parcel, 'name') ?? '')} cannot be read: ${subject} ${flaw.message}. Correct it, or export the others without it.`,
        )
      : flaw;
  }
}

export function parcelShapes(parcels: Element[], context: Context): Shape[] {
  const outlines = parcels.map((parcel) => ringsOf(parcel, context));
  checkCornerCount(outlines.flat().reduce((sum, ring) => sum + ring.vertexCount, 0));
  // The last vertex is the first again, or miscloses and could cross the first edge.
  return outlines.map((rings) => ({
    kind: 'rings',
    paths: rings.map((ring) => ring.trace().path.slice(0, -1)),
  }));
}
