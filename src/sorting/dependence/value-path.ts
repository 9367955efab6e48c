export const ELEMENT = Symbol('element');
export const RESULT = Symbol('result');
export const UNKNOWN_KEY = Symbol('unknown key');

/** The way from a container to what it holds: a property's name, any element, or the result of a call. */
export type Step = string | typeof ELEMENT | typeof RESULT | typeof UNKNOWN_KEY;

/** How to reach a value from an expression that holds it. Without a step, the expression is the value. */
export class ValuePath {
  readonly #longer = new Map<Step, ValuePath>();

  constructor(
    readonly step?: Step,
    readonly rest?: ValuePath,
  ) {}

  /** The path from one container further out. Equal paths from one root are the same object. */
  inside(step: Step): ValuePath {
    if (!this.#longer.has(step)) this.#longer.set(step, new ValuePath(step, this));
    return this.#longer.get(step)!;
  }

  /** Narrows down items that are grouped by a key, or by none, to those that may be about the first step. */
  candidatesIn<Item>(byKey: ReadonlyMap<string | undefined, Item[]>): Item[] {
    if (typeof this.step !== 'string') return [...byKey.values()].flat();
    return [...(byKey.get(this.step) ?? []), ...(byKey.get(undefined) ?? [])];
  }

  /** Whether this key, or an unknown one, may be any of the steps. */
  mayPass(key: string | undefined): boolean {
    return this.rest !== undefined && (this.mayStartWith(key) || this.rest.mayPass(key));
  }

  /** Whether reading this key, or an unknown one, may be the first step. */
  mayStartWith(key: string | undefined): boolean {
    if (this.step === ELEMENT) return key === undefined || /^\d+$/.test(key);
    return this.step === UNKNOWN_KEY || (typeof this.step === 'string' && (key ?? this.step) === this.step);
  }
}
