import type {Sheet, Table} from './sheet.js';

export interface SheetPicture {
  /** A PNG, as a data URL. */
  url: string;
  legend: {color: string; label: string}[];
  credit: string;
}

const escape = (text: string) => text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);

const STYLE = `
@page { margin: 0.45in }
body { font: 8pt/1.25 system-ui, sans-serif; color: #111; max-width: 7.4in; margin: 0 auto; overflow-wrap: anywhere }
h1 { font-size: 15pt; margin: 6pt 0 0 }
h1 small { font-size: 9pt; font-weight: normal }
h2 { font-size: 9.5pt; margin: 8pt 0 2pt; border-bottom: 1pt solid }
main { display: grid; grid-template-columns: 1fr 1fr; gap: 0 16pt }
main section:first-child { grid-column: 1 / -1; font-size: 10pt }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums }
th, td { text-align: left; vertical-align: top; padding: 1pt 6pt 1pt 0; border-bottom: 0.5pt solid #ddd }
th { font-weight: normal; width: 36% }
td b { white-space: pre-wrap }
td span { color: #444; display: inline-block }
p, figure { margin: 3pt 0 }
img { display: block; box-sizing: border-box; width: 100%; height: 1.9in; object-fit: contain; border: 0.5pt solid #999 }
ul { display: flex; flex-wrap: wrap; gap: 0 6pt; list-style: none; margin: 2pt 0; padding: 0; font-size: 7.5pt }
i { display: inline-block; width: 8pt; height: 8pt; margin-right: 2pt; print-color-adjust: exact }
footer { font-size: 7.5pt; margin-top: 6pt }`;

function figure({url, legend, credit}: SheetPicture): string {
  const keys = legend.map(
    ({color, label}) => `<li><i style="background:${escape(color)}"></i>${escape(label)}</li>`,
  );
  return `<section><h2>Distortion, ppm</h2><figure><img src="${escape(url)}" alt="Map of the distortion">
<ul>${keys.join('')}<li>${escape(credit)}</li></ul></figure></section>`;
}

/** One printable page that needs no other file. */
export function sheetHtml(
  {title, subtitle, sections, statement, notes}: Sheet,
  picture?: SheetPicture,
): string {
  const table = ({heading, rows}: Table) => {
    const lines = rows.map(
      ([label, value, remark]) =>
        `<tr><th scope="row">${escape(label)}</th> <td><b>${escape(value)}</b>${remark ? `&ensp;<span>${escape(remark)}</span>` : ''}</td></tr>`,
    );
    return `<h2>${escape(heading)}</h2><table>\n${lines.join('\n')}\n</table>`;
  };
  const tables = sections.map(
    (each) => `<section>${table(each)}${each.more ? table(each.more) : ''}</section>`,
  );
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<link rel="icon" href="data:,"><title>${escape(title)}: key-in sheet</title><style>${STYLE}</style></head>
<body><h1>${escape(title)} <small>${escape(subtitle)}</small></h1>
<main>${tables.join('\n')}${picture ? figure(picture) : ''}</main>
<footer><h2>Statement for the plat</h2><p>${escape(statement)}</p>
<h2>Notes</h2>${notes.map((note) => `<p>${escape(note)}</p>`).join('\n')}</footer></body></html>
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
