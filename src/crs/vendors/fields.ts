// Reading the fields of Trimble's and Autodesk's XML, where a missing or doubled one is an error.
import {decimalOf} from '../../text/decimal.js';
import {childrenOf, type Element} from '../../text/xml.js';
import {DefinitionError, quoted} from '../Statement.js';

export const damaged = (problem: string) =>
  new DefinitionError('invalid-definition', problem, 'Export the file again, and give all of it.');

/** An element's one child of a name, if it has it. */
export function childOf(element: Element | undefined, name: string): Element | undefined {
  const [child, other] = childrenOf(element, name.toLowerCase());
  if (other) {
    throw damaged(`The file has ${name} twice in one ${quoted(element?.name ?? '')}`);
  }
  return child;
}

export const textIn = (element: Element | undefined, name: string): string =>
  childOf(element, name)?.text.trim() ?? '';

/** Without a `fallback`, the number must be there. */
export function numberIn(element: Element | undefined, name: string, fallback?: number): number {
  const text = textIn(element, name);
  const value = text ? decimalOf(text) : (fallback ?? NaN);
  if (!Number.isFinite(value)) {
    throw damaged(
      text
        ? `The file has ${quoted(text)} for ${name}, where a number belongs`
        : `The file has no ${name}`,
    );
  }
  return value;
}
