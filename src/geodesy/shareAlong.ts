/** In a plane: how far along a segment from (0, 0) its nearest point to (x, y) is, from 0 to 1. */
export function shareAlong(endX: number, endY: number, x: number, y: number): number {
  return Math.max(0, Math.min(1, (x * endX + y * endY) / (endX ** 2 + endY ** 2) || 0));
}
