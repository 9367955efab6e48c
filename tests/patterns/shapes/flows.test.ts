import { describe } from 'vitest';
import { GENERIC_HEX, TAGGED_HEX, testMarked } from '../support.js';

const FLOWS = {
  'initialisers and assignments': `
    let a: Hex = «'x'», b: Hex | undefined = '#fff', other = 'x';
    a = «'x'»; b ??= «'x'»; b ||= «'x'»; b &&= «'x'»; other = a = «'x'»; (a) = «\`x\`»;
    [a, other] = [«'x'», 'x'];
    class Box { color: Hex = «'x'»; static fallback: Hex = «'x'»; #own: Hex = «'x'»;
      reset() { this.color = «'x'»; this.#own = «'x'»; Box.fallback = «'x'»; this['color'] = «'x'»; } }`,
  accessors: `
    class Pen { get ink(): Hex { return «'x'»; } set ink(value: Hex) {} get name() { return 'x'; } }
    new Pen().ink = «'x'»;
    const pen: { ink: Hex } = { get ink() { return «'x'»; } };`,
  defaults: `
    function f(a: Hex = «'x'», { b = «'x'», c = 'x', d: { e = «'x'» } }: { b?: Hex; c?: string; d: { e?: Hex } }, [g = «'x'»]: Hex[]) {}
    const callback: (color?: Hex) => void = (color = «'x'») => {};`,
  arguments: `
    declare function paint(this: void, label: string, color?: Hex, ...more: Hex[]): void;
    paint('x', «'x'», '#fff', «'x'», ...[«'x'»]);
    declare const maybe: ((color: Hex) => void) | undefined;
    maybe?.(«'x'»);
    declare function pairs(...all: [name: string, color: Hex, ...rest: string[]]): void;
    pairs('x', «'x'», 'x');
    declare const labels: [string];
    pairs(...labels, '#fff', 'x');
    const arrow = (color: Hex) => color, alias = arrow, tools = { arrow, method(color: Hex) {} };
    alias(«'x'»); tools.arrow(«'x'»); tools.method(«'x'»); ((color: Hex) => {})(«'x'»);
    arrow.call(undefined, «'x'»); arrow.apply(undefined, [«'x'»]);
    declare function hand<T>(value: T, to: (value: T) => void): void;
    hand(«'x'», arrow); hand('x', (value) => value);
    interface Callable { (color: Hex): void; new (label: string): object }
    declare const callable: Callable;
    callable(«'x'»); new callable('x');`,
  overloads: `
    declare function find(kind: 'color', value: Hex): void;
    declare function find(kind: 'name', value: string): void;
    find('color', «'x'»); find('name', 'x');
    declare const both: ((kind: 1, value: Hex) => void) & ((kind: 2, value: string) => void);
    both(1, «'x'»); both(2, 'x');
    declare function make(kind: 1): Hex[];
    declare function make(kind: 2): string[];
    make(1).push(«'x'»); make(2).push('x');`,
  'an object beside a function in a union': `
    interface Theme { ink: Hex }
    declare function update(next: Theme | ((last: Theme) => Theme)): void;
    update({ ink: «'x'» }); update((last) => ({ ...last, ink: «'x'» }));
    const open: Theme | object = { ink: 'x' };`,
  'functions that run in place, and delegation': `
    const now: Hex = (() => «'x'»)(), later: Promise<Hex> = (async function () { return «'x'»; })();
    const text: string = (() => 'x')(), own: Hex = ((): string => 'x')();
    function* each(): Generator<Hex> { yield* [«'x'»]; }`,
  'a field in a constructor, and a global': `
    interface Theme { ink: Hex; name: string }
    class Dark implements Theme { constructor(public ink = «'x'», public name = 'x') {} }
    declare global { var sharedInk: Hex }
    globalThis.sharedInk = «'x'»;`,
  'a record that a call makes': `
    declare function keyed<T>(value: T): Record<string, T>;
    const a: Record<string, Hex> = Object.fromEntries([['x', «'x'»]]), b: { [name: string]: Hex } = keyed(«'x'»);`,
  'conditional types that a glance decides': `
    type Action = { type: 'ink'; value: Hex } | { type: 'name'; value: string } | { type?: 'ink'; value: 'none' };
    const a: Extract<Action, { type: 'ink' }>['value'][] = [«'x'», '#fff'];
    const b: Exclude<Action, { type: 'name' }>['value'][] = [«'x'», 'none'];
    const c: Extract<Action, { type: 'name' | 'ink' }>['value'] = 'x';
    type Either<T> = T extends { type: 'a' } | { type: 'b' } ? string : Hex;
    const f: Either<{ type: 'a' | 'b' }> = 'x', g: Either<{ type: 'c' }> = «'x'»;
    type Unwrapped<T> = T extends { inner: infer V } & { shallow?: true } ? V : T;
    const d: Unwrapped<Hex> = «'x'», e: Unwrapped<{ inner: string }> = 'x';`,
  'the results of overloads': `
    declare function read(all: true): Hex[];
    declare function read(): string;
    read(true).concat(«'x'»); read().concat('x');
    interface Pen { set(ink: Hex): void; next(kind: 1): Pen; next(kind: 2): Label }
    interface Label { set(text: string): void; next(kind: 1): Pen; next(kind: 2): Label }
    declare const pen: Pen;
    pen.next(1).set(«'x'»); pen.next(2).set('x'); pen.next(2).next(1).set(«'x'»); pen.next(1).next(2).set('x');
    pen${'.next(2).next(1)'.repeat(7)}.set(«'x'»);`,
  'a method that strings have too': `
    declare const colors: Hex[] | string, color: Hex;
    if (typeof colors === 'string') colors.concat('x');
    else colors.push(«'x'»);
    color.replace('x', 'y');`,
  'a parameter whose type comes from its default': `
    declare const color: Hex;
    function join(all: Hex[], separator = 'x', /** @pattern ^y$ */ end = «'x'») {}
    join([color], 'x', «'x'»);`,
  'overloads that differ only in their pattern': `
    /** @pattern ^rgb */ type Rgb = string;
    declare function fill(color: Hex): void;
    declare function fill(color: Rgb): void;
    fill('#fff'); fill('rgb()'); fill(«'x'»);`,
  constructors: `
    class Base<T> { constructor(label: string, value: T) {} }
    class Inherits extends Base<Hex> {}
    class Calls extends Base<Hex> { constructor() { super('x', «'x'»); } }
    new Base<Hex>('x', «'x'»); new Inherits('x', «'x'»); new Base('x', 'x');`,
  returns: `
    function plain(): Hex { [1].map(() => { return 'x'; }); return «'x'»; }
    async function later(): Promise<Hex> { if (plain()) return Promise.resolve(«'x'»); return «'x'»; }
    function* each(): Generator<Hex, string> { yield «'x'»; return 'x'; }
    const getter: () => Hex = () => «'x'», slow: () => Promise<Hex> = async function () { return «'x'»; };
    declare function use(options: { pick(): Hex; name: () => string }): void;
    use({ pick() { return «'x'»; }, name: () => 'x' });
    const curried: () => () => Hex[] = () => () => [«'x'»];`,
  'properties at any depth': `
    interface Base<T> { value: T; label: string }
    interface Theme extends Base<Hex> { nested?: { deep: { list: { color: Hex }[] } } | string }
    const theme: Theme = { value: «'x'», 'label': 'x', nested: { deep: { list: [{ ['color']: «'x'» }] } } };
    theme.value = «'x'»; theme.label = 'x';
    const value = 'x', copy: Theme = { ...theme, «value», ...(theme ? { value: «'x'» } : {}) };
    const mixed: Base<string> & { extra: Hex } = { value: 'x', label: 'x', extra: «'x'» };`,
  'members that a class inherits': `
    interface Colored { color: Hex; pick(): Hex }
    class Tile implements Colored { color = «'x'»; label = 'x'; pick() { return «'x'»; } }
    class Base { tint: Hex = '#fff'; }
    class Child extends Base { tint = «'x'»; }
    new Child().tint = «'x'»;`,
  'discriminated unions': `
    type Fill = { kind: 'hex'; value: Hex } | { kind: 'name'; value: string } | { kind: 3; value: Hex };
    const NAME = 'name';
    const fills: Fill[] = [{ kind: 'hex', value: «'x'» }, { kind: 'name', value: 'x' }, { value: «'x'», kind: 3 }, { kind: NAME, value: 'x' }];
    const frozen: Readonly<Fill>[] = [{ kind: 'hex', value: «'x'» }, { kind: 'name', value: 'x' }];
    const withId: ({ id: 1 } & Fill)[] = [{ id: 1, kind: 'hex', value: «'x'» }, { id: 1, kind: 'name', value: 'x' }];
    const byKeys: ({ a: 1; value: Hex } | { b: 1; value: string })[] = [{ a: 1, value: «'x'» }, { b: 1, value: 'x' }];
    const only: Extract<Fill, { kind: 'hex' }> = { kind: 'hex', value: «'x'» };
    enum Kind { A, B }
    const byEnum: ({ kind: Kind.A; v: Hex } | { kind: Kind.B; v: string })[] = [{ kind: Kind.A, v: «'x'» }, { kind: Kind.B, v: 'x' }];
    for (const fill of fills) { if (fill.kind === 'hex') fill.value = «'x'»; if (fill.kind === 'name') fill.value = 'x'; }`,
  'arrays and tuples': `
    const list: ReadonlyArray<Hex> = ['#fff', «'x'»], grid: Hex[][] = [[«'x'»]], any: Iterable<Hex> = [«'x'»];
    const tuple: [string, Hex, Hex?] = ['x', «'x'», «'x'»], open: [string, ...Hex[]] = ['x', «'x'», ...list, «'x'»];
    const last: [...string[], Hex] = ['x', '#fff'];
    tuple[0] = 'x'; tuple[1] = «'x'»; grid[0][list.length] = «'x'»;
    const oneOrMany: Hex | Hex[] = «'x'», many: Hex | Hex[] = [«'x'»];`,
  'the methods of arrays': `
    declare const theme: { colors: Hex[] };
    const { colors } = theme;
    colors.push(«'x'»); theme.colors.unshift(«'x'»); colors.splice(0, 1, «'x'»); colors.fill(«'x'»);
    colors.concat(«'x'», [«'x'»]); colors.with(0, «'x'»); colors.slice().filter(Boolean).push(«'x'»); [...colors].push(«'x'»);
    colors.join('x'); colors.map(() => 'x'); colors.reduce((text, color) => text + color, ''); colors[0].startsWith('x');`,
  records: `
    const values: Record<string, Hex> = { any: «'x'» }, named: Record<'a' | 'b', Hex> = { a: '#fff', b: «'x'» };
    const keys: Record<Hex, string> = { '#fff': 'x', «x»: 'x', «'y'»: 'x', [«'z'»]: 'x' };
    const some: Partial<Record<Hex | 'none', 1>> = { none: 1, «x»: 1 };
    const indexed: { [key: Hex]: Hex; size: Hex } = { size: '#fff', '#fff': «'x'», «y»: '#fff' };
    type Table<K extends string> = Partial<Record<K, 1>>;
    const table: Table<Hex> = { «x»: 1 };
    declare const key: string;
    values.a = «'x'»; values[key] = «'x'»; keys[«'x'»] = 'x'; keys.«x» = 'x'; keys['x'];`,
  'utility types': `
    interface Theme { color: Hex; label: string; list: Hex[] }
    const a: Partial<Theme> = { color: «'x'», label: 'x' }, b: Pick<Theme, 'color'> = { color: «'x'» };
    const c: Required<Readonly<Omit<Theme, 'label'>>> = { color: «'x'», list: [«'x'»] };
    const d: Theme['color'] = «'x'», e: Theme['list'][number] = «'x'», f: Theme['color' | 'label'] = 'x';
    const g: NonNullable<Hex | null> = «'x'», h: Awaited<Promise<Hex>> = «'x'», i: Exclude<Hex | 1, 1> = «'x'»;
    declare function mix(color: Hex): Hex;
    const j: Parameters<typeof mix>[0] = «'x'», k: ReturnType<typeof mix> = «'x'», l: typeof d = «'x'»;
    type Deep<T> = T extends object ? { [K in keyof T]?: Deep<T[K]> } : T;
    const m: Deep<{ theme: Theme }> = { theme: { color: «'x'», label: 'x' } };`,
  'types that replace a property': `
    interface Theme { color: Hex; label: string }
    const a: Omit<Theme, 'color'> & { color: string } = { color: 'x', label: 'x' };
    interface Loose extends Omit<Theme, 'color'> { color: string }
    const b: Loose = { color: 'x', label: 'x' };
    const errors: { [K in keyof Theme]?: string } = { color: 'x' }, texts: Record<keyof Theme, string> = { color: 'x', label: 'x' };
    const key: keyof Theme = 'color';
    type Errors<T> = { [K in keyof T]?: T[K] extends string ? string : Errors<T[K]> };
    const nested: Errors<{ theme: Theme }> = { theme: { color: 'x' } };
    type Free<T> = T extends string ? string : T;
    const free: Free<Hex> = 'x';`,
  'the types of type-fest': `
    import type { Except, Merge, SetOptional, Simplify, ReadonlyDeep, PartialDeep } from 'type-fest';
    interface Theme { color: Hex; label: string }
    const a: Except<Theme, 'label'> = { color: «'x'» }, b: Simplify<Theme> = { color: «'x'», label: 'x' };
    const c: Merge<Theme, { color: string }> = { color: 'x', label: 'x' };
    const d: SetOptional<Theme, 'label'> = { color: «'x'» };
    const e: PartialDeep<{ theme: Theme }> = { theme: { color: «'x'», label: 'x' } };
    const f: ReadonlyDeep<Theme> = { color: «'x'», label: 'x' };`,
  'members that pass through a mapped type': `
    import type { Merge } from 'type-fest';
    interface Theme { color: Hex; label: string; list?: Hex[] }
    const a: Merge<Theme, { size: 1 }> = { color: «'x'», label: 'x', size: 1, list: [«'x'»] };
    const b: Merge<{ color: string; label: Hex }, Theme> = { color: «'x'», label: 'x' };
    a.color = «'x'»; b.label = 'x';
    type Message<V> = V extends string ? string : Messages<V>;
    type Messages<T> = { [K in keyof T]?: T[K] extends infer V ? Message<V> : never };
    type Filled<T, V> = { [K in keyof T]: T[K] extends (infer E)[] ? E : V };
    declare function fill<T>(shape: T): { messages: Messages<T>; filled: Filled<T, string> };
    declare const theme: Theme;
    fill(theme).messages.color = 'x'; fill(theme).filled.color = 'x';`,
  'setters that look their type up by a key': `
    interface Theme { color: Hex; label: string }
    declare const theme: Theme, key: keyof Theme;
    declare function set<K extends keyof Theme>(key: K, value: Theme[K] | (() => Theme[K])): void;
    declare function put<T, K extends keyof T>(object: T, key: K, value: T[K]): void;
    class Store<S> { set<K extends keyof S>(key: K, value: S[K]) {} }
    set('color', «'x'»); set('color', () => «'x'»); set('label', 'x'); set(key, 'x');
    put(theme, 'color', «'x'»); put(theme, 'label', 'x');
    new Store<Theme>().set('color', «'x'»); new Store<Theme>().set('label', 'x');
    declare function either<K extends string>(a: K, b: K | Hex): void;
    either('y', 'x');`,
  'setters that a hook returns': `
    declare function useState<S>(first: S): [S, (next: S | ((old: S) => S)) => void];
    function useInk() { const [ink, setInk] = useState<Hex>('#fff'), [, setName] = useState(''); return { ink, setInk, rename: setName }; }
    const usePair = () => { const [ink, setInk] = useState<Hex>('#fff'); return [ink, setInk] as const; };
    function useWhole() { return useState<Hex>('#fff'); }
    const { setInk, rename } = useInk(), [, change] = usePair();
    setInk(«'x'»); rename('x'); change(«'x'»); useInk().setInk(«'x'»); useWhole()[1](«'x'»);
    let { ink } = useInk();
    ink = '#000';`,
  'Object.assign': `
    interface Theme { color: Hex; label?: string }
    declare const theme: Theme, inks: Record<string, Hex>;
    Object.assign(theme, { color: «'x'», label: 'x' }); Object.assign(inks, { any: «'x'» });
    Object.assign(theme, { color: 'x' }, { color: '#fff' }); Object.assign({}, theme, { color: 'x' });
    const copy: Theme = Object.assign({}, theme, { color: «'x'» });`,
  'a value that a later one replaces': `
    interface Theme { color: Hex; all?: Hex[] }
    declare const whole: Theme, some: Partial<Theme>, flag: boolean;
    const BASE = { color: 'x' };
    const list: Theme[] = [
      { ...{ color: 'x', all: ['x'] }, color: '#fff', all: [] }, { ...(flag ? { color: 'x' } : {}), ...whole }, { ...BASE, ...whole },
      { color: «'x'», ...some }, { ...«BASE», all: [] }, { ...whole, ...{ color: «'x'» } },
    ];`,
  'generics with written arguments': `
    const map = new Map<string, Hex>([['x', «'x'»]]), set: Set<Hex> = new Set([«'x'»]);
    map.set('x', «'x'»).get('x'); set.add(«'x'»);
    new Promise<Hex>((resolve, reject) => { resolve(«'x'»); reject('x'); });
    declare function useState<S>(first: S | (() => S)): [S, (next: S | ((old: S) => S)) => void];
    const [, setColor] = useState<Hex>(«'x'»), [, setText] = useState('x');
    setColor(«'x'»); setColor(() => «'x'»); setText('x');
    declare function bounded<T extends Hex>(color: T): T;
    bounded(«'x'»);`,
  'generics that the result decides': `
    declare function same<T>(value: T, note: string): T;
    const a: Hex = same(«'x'», 'x'), b: Hex[] = [1].map(() => «'x'»), c: Readonly<{ color: Hex }> = Object.freeze({ color: «'x'» });
    const d: Promise<Hex> = new Promise((resolve) => resolve(«'x'»));
    same('x', 'x');`,
  'objects whose type is inferred': `
    interface Theme { color: Hex }
    declare const theme: Theme;
    declare function store<T>(first: T): { set(next: Partial<T>): void; value: T };
    store(theme).set({ color: «'x'» }); store(theme).value.color = «'x'»;
    const load = () => theme;
    load().color = «'x'»;
    [theme].forEach((each) => { each.color = «'x'»; });
    declare function isTheme(value: unknown): value is Theme;
    function reset(value: unknown) { if (isTheme(value)) value.color = «'x'»; }`,
  assertions: `
    declare function paint(color: Hex): void;
    «'x'» as Hex; <Hex>«'x'»; «'x'» satisfies Hex; «'x'» as unknown as Hex; ({ a: «'x'» }) satisfies Record<string, Hex>;
    paint(«'x'» as Hex); paint(«'x'» as const); paint(«'x'» as string); paint('x' as any); paint('x' as never);`,
  branches: `
    declare const flag: boolean, maybe: Hex | undefined;
    const EMPTY = '' as string;
    const list: (Hex | false)[] = [flag ? «'x'» : flag ? '#fff' : «'y'», maybe ?? «'x'», maybe || «'x'», flag && «'x'», EMPTY || '#fff'];
    const compared: Hex = maybe === 'x' ? '#fff' : '#000', shown = maybe ?? 'none', text: string = maybe || 'none';`,
  'constants and enum members': `
    declare function paint(...colors: Hex[]): void;
    const BAD = 'x', SAME = BAD, GOOD = '#' + 'f' + 'ff', N = 123, FROZEN = { bad: 'x', deep: ['x', '#fff'] } as const, { bad } = FROZEN;
    enum Color { Bad = 'x', Good = '#fff' }
    namespace Space { export const bad = 'x'; }
    class Names { static readonly bad = 'x'; static free = 'x'; }
    declare const AMBIENT: { readonly bad: 'x' };
    const ICE = Object.freeze({ bad: 'x' });
    paint(«BAD», «SAME», GOOD, \`#\${N}\`, «\`#\${N}4\`», «GOOD + 'f'», '#' + (100 + 23), «FROZEN.bad», «FROZEN.deep[0]», FROZEN['deep'][1]);
    paint(«bad», «Color.Bad», Color.Good, «Color['Bad']», «Space.bad», «Names.bad», «AMBIENT.bad», «ICE.bad», ...«FROZEN.deep»);
    const whole: { bad: Hex } = «FROZEN», replaced: { bad: Hex } = { ...FROZEN, bad: '#fff' };`,
  'a constant with several values': `
    declare const flag: boolean;
    declare function paint(color: Hex): void;
    const either = flag ? '#fff' : 'none';
    paint(«either»);
    if (either !== 'none') paint(either);`,
  'a constant of the type is reported where it is declared': `
    declare function paint(color: Hex): void;
    const declared: Hex = «'x'», asserted = «'x'» as Hex;
    paint(declared); paint(asserted);`,
  'comparisons, += and unknown values': `
    declare let color: Hex, text: string;
    declare function paint(color: Hex): void;
    let changing = 'x';
    color += 'x'; color === 'x'; 'x' in {};
    switch (color) { case 'x': }
    paint(text); paint(changing); paint(\`\${text}f\`); paint(text + 'f'); paint('x'.toUpperCase());
    declare function list<T>(values: T[]): void;
    list([color, 'x']);
    const labels = [color, 'x'];`,
  'unions and intersections': `
    /** @pattern f$ */ type EndsInF = string;
    /** @pattern ^#0 */ type Dark = Hex;
    const union: (Hex | 'none' | \`var(\${string})\` | number | null)[] = ['#fff', 'none', 'var(--x)', «'x'»];
    const wide: Hex | string = 'x', open: Hex | (string & {}) = 'x', top: Hex | {} = 'x', object: Hex | { a?: 1 } = «'x'»;
    const both: (Hex & EndsInF)[] = ['#00f', «'#000'», «'f'»], dark: Dark[] = ['#000', «'#fff'», «'#0'»];`,
  'JSX attributes': {
    fileName: 'main.tsx',
    code: `
    declare global { namespace JSX { interface IntrinsicElements { dot: { fill?: Hex; id?: string } } interface ElementAttributesProperty { props: {} } } }
    type Props = { kind?: 'hex'; color: Hex; all?: Hex[] } | { kind: 'name'; color: string };
    interface Component<P> { (props: P): null }
    declare const Plain: Component<Props>;
    declare class Classic { props: { color: Hex }; }
    declare function Generic<T>(props: { value: T; color?: Hex }): null;
    <Plain color=«"x"» all={[«'x'»]} />; <Plain kind="name" color="x" />; <Plain {...{ color: «'x'», kind: 'hex' }} />;
    <Classic color={«'x'»} />; <dot fill=«"x"» id="x" data-x="x" />; <dot fill="&#35;fff" />;
    <Generic value="x" color=«"x"» />; <Generic<Hex> value=«"x"» />;`,
  },
};

describe('a tagged alias', () => testMarked(FLOWS, { before: TAGGED_HEX }));
describe('a Pattern', () => testMarked(FLOWS, { before: GENERIC_HEX }));

const BEYOND_TAGS = `
  declare const color: Hex, colors: Hex[];
  type ElementOf<T> = T extends (infer E)[] ? E : never;
  type ByKind<K> = [K] extends ['hex'] ? Hex : string;
  type Renamed<T> = { [K in keyof T as \`my\${string & K}\`]: T[K] };
  const a: ElementOf<Hex[]> = «'x'», b: ByKind<'hex'> = «'x'», c: Renamed<{ Color: Hex }> = { myColor: «'x'» };
  new Set(colors).add(«'x'»);
  let copy = color;
  copy = «'x'»;`;

describe('where only the compiler knows the type', () =>
  testMarked({
    'a Pattern goes on': GENERIC_HEX + BEYOND_TAGS,
    'a tag stops': TAGGED_HEX + BEYOND_TAGS.replaceAll(/[«»]/g, ''),
  }));
