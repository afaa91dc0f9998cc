import Papa from 'papaparse';

/** A space stands for any run of spaces and tabs. */
export type Delimiter = '\t' | ';' | ',' | '|' | ' ';

/** In order of preference, where two read a file equally well. */
export const DELIMITERS: readonly Delimiter[] = ['\t', ';', ',', '|', ' '];

export interface Fields {
  values: string[];
  /** The text from one field to the end of the line, for a description with delimiters in it. */
  rest(from: number): string;
}

/** Undefined where the quotes are not CSV's, as in `"A" corner` or `"6 PIPE`. */
function parseQuoted(line: string, delimiter: string): string[] | undefined {
  const {data, errors} = Papa.parse<string[]>(line, {delimiter, newline: '\r'});
  return errors.length ? undefined : data[0];
}

/** Text with its CSV quotes taken off, if it is one quoted field; otherwise as it is. */
function unquote(text: string): string {
  const parsed = text.startsWith('"') ? parseQuoted(text, '\0') : undefined;
  return parsed?.length === 1 ? parsed[0].trim() : text;
}

function splitOnSpaces(line: string): Fields {
  const tokens = [...line.matchAll(/"[^"]*"(?!\S)|\S+/g)];
  return {
    values: tokens.map(([token]) => unquote(token)),
    rest: (from) => unquote(line.slice(tokens[from]?.index ?? line.length).trim()),
  };
}

/**
 * Splits one row. A stray quote must not swallow the rows after it, so the parser sees one row at
 * a time, and only rows in which a field starts with a quote.
 */
export function splitFields(line: string, delimiter: Delimiter): Fields {
  if (delimiter === ' ') {
    return splitOnSpaces(line);
  }
  const plain = line.split(delimiter);
  const hasQuotes = line.includes('"') && plain.some((field) => field.trimStart().startsWith('"'));
  const quoted = hasQuotes ? parseQuoted(line, delimiter) : undefined;
  const raw = quoted ?? plain;
  while (raw.length > 1 && !raw[raw.length - 1].trim()) {
    raw.pop();
  }
  // The parser takes a quote after a space as text, so those fields are still quoted.
  const clean = (field: string) =>
    quoted && !field.startsWith(' ') ? field.trim() : unquote(field.trim());
  return {
    values: raw.map(clean),
    rest: (from) => clean(raw.slice(from).join(delimiter)),
  };
}

/** Whether a line ends inside a quoted field, as where a spreadsheet cell has a line break. */
export function endsInsideQuotes(line: string, delimiter: Delimiter): boolean {
  return (
    line.includes(`${delimiter}"`) &&
    Papa.parse(line, {delimiter, newline: '\r'}).errors.every(
      ({code}) => code === 'MissingQuotes',
    ) &&
    !parseQuoted(line, delimiter)
  );
}
