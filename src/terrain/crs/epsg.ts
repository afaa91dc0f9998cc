import {EPSG_TABLE} from '../data/epsgTable.js';

export function lookUpEpsg(code: number): string | undefined {
  return EPSG_TABLE.find(([, ...codes]) => codes.includes(code))?.[0];
}
