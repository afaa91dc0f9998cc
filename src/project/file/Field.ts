import {GroundError} from '../../GroundError.js';
import {members} from '../../text/json.js';

/** A value in a project file, with the path to it for messages. */
export class Field {
  readonly value: unknown;
  readonly #path: string;

  constructor(value: unknown, path = '') {
    this.value = value;
    this.#path = path;
  }

  get(key: string | number): Field {
    return new Field(members(this.value)[key], this.#path ? `${this.#path}.${key}` : `${key}`);
  }

  /** Undefined if the value is absent, and otherwise what `read` makes of it. */
  maybe<Value>(read: (field: Field) => Value): Value | undefined {
    return this.value === undefined || this.value === null ? undefined : read(this);
  }

  number(least = -Infinity, greatest = Infinity): number {
    const {value} = this;
    return typeof value === 'number' &&
      Number.isFinite(value) &&
      value >= least &&
      value <= greatest
      ? value
      : this.refuse(least === -Infinity ? 'a number' : 'a number in its range');
  }

  text(): string {
    return typeof this.value === 'string' ? this.value : this.refuse('text');
  }

  oneOf<Value>(values: readonly Value[]): Value {
    return values.find((each) => each === this.value) ?? this.refuse(`one of ${values.join(', ')}`);
  }

  list(): Field[] {
    return Array.isArray(this.value)
      ? this.value.map((_, i) => this.get(i))
      : this.refuse('a list');
  }

  refuse(expected: string): never {
    throw new GroundError(
      'invalid-project',
      `The project file is damaged: "${this.#path}" should be ${expected}. Open another copy of it.`,
    );
  }
}
