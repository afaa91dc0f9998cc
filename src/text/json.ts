// Looking into parsed JSON, whose shape is not to be trusted.

/** The members of an object, or none if the value is anything else. */
export function members(value: unknown): Record<string, unknown> {
  return typeof value === 'object' && value !== null ? (value as Record<string, unknown>) : {};
}

/** The items of an array, or none if the value is anything else. */
export function items(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

export const textOf = (value: unknown): string => (typeof value === 'string' ? value : '');

export const numberOf = (value: unknown): number => (typeof value === 'number' ? value : NaN);
