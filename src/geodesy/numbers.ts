export function roundTo(value: number, decimals: number): number {
  // Adding zero turns −0 into 0.
  return Number(value.toFixed(decimals)) + 0;
}

export function clamp(value: number, least: number, greatest: number): number {
  return Math.max(least, Math.min(greatest, value));
}

/** Fixed decimals, and never "-0.00". */
export function fixed(value: number, decimals: number): string {
  return value.toFixed(decimals).replace(/^-(?=[0.]*$)/, '');
}

/** A share in whole percent, but never rounded up to all or down to none. */
export function percent(share: number): string {
  if (share > 0.99 && share < 1) {
    return `${(Math.floor(share * 1000) / 10).toFixed(1)}%`;
  }
  return share > 0 && share < 0.005 ? '<1%' : `${Math.round(share * 100)}%`;
}
