// Users' text in a CSV for a spreadsheet, which runs a cell that starts like a formula.
import Papa from 'papaparse';

const FORMULA = /^\s*[=+\-@＝＋－＠]/;

/** Text as a cell. What would run as a formula gets a leading apostrophe. */
export function textCell(text: string): string {
  return /^[\w ]*$/.test(text)
    ? text
    : Papa.unparse([[text]], {escapeFormulae: FORMULA, quotes: /[;\t]/.test(text)});
}

/** A cell's text without the apostrophe that `textCell` gave it. */
export const unguarded = (text: string) =>
  text.startsWith("'") && FORMULA.test(text.slice(1)) ? text.slice(1) : text;
