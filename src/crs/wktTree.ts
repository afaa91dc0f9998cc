// WKT's syntax. The usual parsers need quotes around names, which some programs leave out.
import {decimalOf} from '../text/decimal.js';
import {malformed} from './Statement.js';

export interface Node {
  /** In upper case. */
  keyword: string;
  values: (string | number)[];
  children: Node[];
}

/** Real definitions are nested less than ten deep. */
const DEEPEST = 32;

const broken = () => malformed('The WKT is cut short, or has a stray bracket or quote');

/** The nodes at the top of a text. Esri puts a vertical system after the horizontal one. */
export function wktNodes(given: string): Node[] {
  // A word processor curls quotes.
  const text = given.includes('"') ? given : given.replace(/[“”]/g, '"');
  // Whichever bracket comes first is the text's own, and the other may stand in a bare name.
  const [open, close] = /[[(]/.exec(text)?.[0] === '(' ? '()' : '[]';
  const tokens = new RegExp(
    `\\s*(?:"([^"]*(?:""[^"]*)*)"\\s*|([^"\\${open}\\${close},]*))([\\${open}\\${close},]|$)`,
    'y',
  );
  const top: Node = {keyword: '', values: [], children: []};
  const stack = [top];
  for (let ending = ','; ending;) {
    const match = tokens.exec(text);
    const node = stack.at(-1);
    if (!match || !node || stack.length > DEEPEST) {
      throw broken();
    }
    const [name, bare] = [match[1] as string | undefined, (match[2] ?? '').trim()];
    const isAfterNode = ending === close;
    ending = match[3];
    if (ending === open) {
      const child = {keyword: bare.toUpperCase(), values: [], children: []};
      node.children.push(child);
      stack.push(child);
    } else if (name !== undefined || bare || (!isAfterNode && node !== top)) {
      const number = decimalOf(bare);
      node.values.push(name?.replaceAll('""', '"') ?? (Number.isNaN(number) ? bare : number));
    }
    if (ending === close) {
      stack.pop();
    }
  }
  if (stack.length !== 1 || top.values.length) {
    throw broken();
  }
  return top.children;
}
