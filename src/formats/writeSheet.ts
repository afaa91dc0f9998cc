import {escapeMarkup} from '../text/writeXml.js';

/** A label, a value, and perhaps the value in another form or a remark on it. */
export type Row = readonly [label: string, value: string, remark?: string];

export interface Table {
  heading: string;
  rows: Row[];
}

export interface Sheet {
  title: string;
  subtitle: string;
  /** `more` goes under its section, in the same column. */
  sections: (Table & {more?: Table})[];
  /** For pasting onto a plat. */
  statement: string;
  notes: string[];
}

export interface SheetPicture {
  /** A PNG, as a data URL. */
  url: string;
  legend: {color: string; label: string}[];
  credit: string;
}

// Arial, or a font of its widths, is on every system, so a page that fits here fits there.
const STYLE = `
@page { size: letter; margin: 0.45in }
body { font: 8pt/1.2 Arial, Helvetica, 'Liberation Sans', sans-serif; color: #111; max-width: 7.6in; margin: 0 auto; overflow-wrap: anywhere }
h1 { font-size: 14pt; margin: 0 }
h1 small { display: block; font-size: 9pt; font-weight: normal }
h2 { font-size: 9pt; margin: 7pt 0 2pt; border-bottom: 1pt solid }
main { display: grid; grid-template-columns: 1fr 1fr; gap: 0 16pt }
main section:first-child { grid-column: 1 / -1; font-size: 9.5pt }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums }
th, td { text-align: left; vertical-align: top; padding: 1pt 6pt 1pt 0; border-bottom: 0.5pt solid #ddd }
th { font-weight: normal; width: 34% }
td b { white-space: pre-wrap }
td span { color: #444; display: inline-block }
p, figure { margin: 2pt 0 }
img { display: block; box-sizing: border-box; width: 100%; border: 0.5pt solid #999 }
ul { display: flex; flex-wrap: wrap; gap: 0 6pt; list-style: none; margin: 2pt 0; padding: 0; font-size: 7pt }
i { display: inline-block; width: 7pt; height: 7pt; margin-right: 2pt; print-color-adjust: exact }
footer { font-size: 7.5pt }`;

/** The page, less its margins and a little to spare, in points. */
const PAGE_HEIGHT = 715;

/** How much a sheet must shrink to be one page. It goes by counts of lines, since it cannot measure. */
function zoomFor({title, sections, statement, notes}: Sheet): number {
  const lines = (text: string, width: number) => Math.ceil(text.length / width) || 1;
  const rowsOf = (table: Table | undefined, width: number) =>
    table?.rows.reduce((sum, [, value, remark = '']) => sum + lines(value + remark, width), 0) ?? 0;
  const [keyIn, first, second] = sections;
  const footer = [statement, ...notes].reduce((sum, text) => sum + 2 + 9 * lines(text, 150), 0);
  const tables = 14.2 * rowsOf(keyIn, 75) + 12.4 * Math.max(rowsOf(first, 40), rowsOf(second, 40));
  // Five headings, the subtitle, and the map with its legend.
  const fixed = 5 * 21 + 12 + 208;
  return Math.min(1, PAGE_HEIGHT / (17 * lines(title, 62) + tables + fixed + footer));
}

function figure({url, legend, credit}: SheetPicture): string {
  const keys = legend.map(
    ({color, label}) =>
      `<li><i style="background:${escapeMarkup(color)}"></i>${escapeMarkup(label)}</li>`,
  );
  return `<section><h2>${legend.length ? 'Distortion, ppm' : 'Project area'}</h2><figure><img src="${escapeMarkup(url)}" alt="Map of the project area">
<ul>${keys.join('')}<li>${escapeMarkup(credit)}</li></ul></figure></section>`;
}

/** One printable page that needs no other file. */
export function sheetHtml(sheet: Sheet, picture?: SheetPicture): string {
  const {title, subtitle, sections, statement, notes} = sheet;
  const table = ({heading, rows}: Table) => {
    const lines = rows.map(
      ([label, value, remark]) =>
        `<tr><th scope="row">${escapeMarkup(label)}</th> <td><b>${escapeMarkup(value)}</b>${remark ? `&ensp;<span>${escapeMarkup(remark)}</span>` : ''}</td></tr>`,
    );
    return `<h2>${escapeMarkup(heading)}</h2><table>\n${lines.join('\n')}\n</table>`;
  };
  const tables = sections.map(
    (each) => `<section>${table(each)}${each.more ? table(each.more) : ''}</section>`,
  );
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<link rel="icon" href="data:,"><title>${escapeMarkup(title)}: key-in sheet</title><style>${STYLE}</style></head>
<body style="zoom:${zoomFor(sheet).toFixed(3)}"><h1>${escapeMarkup(title)} <small>${escapeMarkup(subtitle)}</small></h1>
<main>${tables.join('\n')}${picture ? figure(picture) : ''}</main>
<footer><h2>Statement for the plat</h2><p>${escapeMarkup(statement)}</p>
<h2>Notes</h2>${notes.map((note) => `<p>${escapeMarkup(note)}</p>`).join('\n')}</footer></body></html>
`;
}

export function sheetText({title, subtitle, sections, statement, notes}: Sheet): string {
  const all = sections.flatMap((each) => (each.more ? [each, each.more] : [each]));
  const tables = all.map(({heading, rows}) => {
    const lines = rows.map(
      ([label, value, remark]) => `${label}: ${value}${remark ? ` (${remark})` : ''}`,
    );
    return [heading.toUpperCase(), ...lines].join('\n');
  });
  return `${[`Key-in sheet: ${title}\n${subtitle}`, ...tables, statement, ...notes].join('\n\n')}\n`;
}
