/** A plain decimal number, or NaN. `Number` alone would take hexadecimal, and nothing for zero. */
export const decimalOf = (text: string): number => (/^[-+.\de]+$/i.test(text) ? Number(text) : NaN);
