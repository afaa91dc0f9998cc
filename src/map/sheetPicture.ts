// The key-in sheet's map, with its legend.
import type {SheetPicture} from '../formats/writeSheet.js';
import type {SheetScene} from '../project/exports/kinds.js';
import {CLASS_COLORS, CLASS_LIMITS, limitText, swatch} from './palette.js';
import {drawSheetMap, SHEET_OPACITY} from './sheetMap.js';

function classLabel(index: number, tolerance: number): string {
  const [low, high] = [CLASS_LIMITS[index - 1], CLASS_LIMITS[index]].map(
    (limit) => limit && limitText(limit, tolerance),
  );
  return low && high ? `${low} to ${high}` : low ? `over ${low}` : `under ${high}`;
}

/** `hasOutlines` is whether to draw boundaries and towns. */
export async function sheetPicture(
  scene: SheetScene,
  hasOutlines: boolean,
  signal: AbortSignal,
): Promise<SheetPicture | undefined> {
  const map = await drawSheetMap({...scene, outline: scene.area, hasOutlines}, signal);
  const legend = CLASS_COLORS.map((color, index) => ({
    color: swatch(color, SHEET_OPACITY, '#ffffff'),
    label: classLabel(index, scene.tolerance),
  }));
  return (
    map && {
      url: map.url,
      legend: scene.terrain ? legend : [],
      credit: map.hasTowns ? 'Towns: GeoNames, CC BY 4.0' : '',
    }
  );
}
