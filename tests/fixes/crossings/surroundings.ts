// Function bodies in which `$` stands for an idiom on `x`. Pairings that do not compile are left out.

export const AROUND_VALUES = [
  'return $;',
  'return $ ?? null;',
  'return ($ || words).length;',
  'return !$ && key;',
  'text($);',
  'maybeText($);',
  'texts($);',
  'console.log($ === key, `${String($)}`);',
  'if ($) console.log($.toString());',
  'let value = $; value = key; return value;',
  'const value = $; if (value === undefined) fail(); return value.toString();',
  'const list = $; list.push(key); return list.length;',
  'const all = []; all.push($); return all;',
  'const holder = { value: $ }; return holder.value;',
  'return same($, words);',
  'const [first] = $; return first;',
  'for (const item of $) text(item.trim());',
  'for (const item of $) console.log(table[item], item === "z");',
  'for (const item of $) console.log(x[item as keyof typeof x]);',
  'for (const [name, value] of $) console.log(name.length, value.toString());',
  'return $.map((item) => item);',
  '$.forEach((item) => { if (names.has(item) || words.includes(item)) return; text(item); });',
  'return words.map(() => $);',
  'text($ as string);',
  'console.log(($ as any).length, $!);',
  'const list = $ as unknown as string[]; texts(list);',
];

const USES = ['console.log(x?.toString())', 'text(x)', 'console.log(x.a)', 'console.log(x[key])', 'text(x as Mode)'];

export const AROUND_TESTS = [
  'return $;',
  'return $ ? x : undefined;',
  'return [x].filter((x) => $);',
  'return [x].filter((x) => { const isKept = $; return !isKept; }).map((item) => item?.toString());',
  'for (let rest = 2; rest > 0; rest -= String(x?.toString()).length + 1) if ($) return rest;',
  ...USES.flatMap((use) => [
    `if ($) ${use};`,
    `if ($) return; ${use};`,
    `if (!($)) fail(); ${use};`,
    `if ($ || key) ${use}; else ${use};`,
    `const isKnown = $; if (!isKnown) ${use};`,
    `switch (true) { default: ${use}; break; case $: }`,
    `for (const word of words) { if ($) continue; ${use}; x = same(x, x); text(word); }`,
  ]),
];

export const AROUND_STATEMENTS = [
  '$ return x;',
  'for (const word of words) { $ text(word); }',
  'words.forEach(() => { $ });',
  ...USES.map((use) => `$ ${use};`),
];

/** `$` is a type here, and `x` is declared with it. */
export const AROUND_TYPES = [
  'return x;',
  'console.log(x);',
  'return [x].length;',
  'return same(x, x);',
  'return { ...[x] }[0];',
  'const copy: $ = x; console.log(copy);',
  'const bag: Record<string, unknown> = x; return Object.keys(bag);',
  'return typeof x === "string" ? x.split("-") : x;',
  'const own: (keyof typeof x)[] = []; texts(own);',
  'return x as Shape;',
  'return x instanceof Promise ? x.catch(fail) : x.length;',
];

/** `$` is a value with a cast on it. */
export const CASTS = [
  '$ as string',
  '$ as any',
  '<string>$',
  '$!',
  '$ as unknown as string',
  '$ as Mode',
  '$ as Shape',
  '$ as string[]',
  '$ as string | undefined',
];

export const OPERANDS = [
  'x',
  '(x)',
  '(x ?? key)',
  'x?.a',
  '(x?.a)',
  '(key, x)',
  'same(x, x)',
  '[x]',
  '{ a: x }',
  '/* why */ x',
  'key + x',
];

export const AROUND_CASTS = [
  'text($);',
  'maybeText($);',
  'return $;',
  'console.log(($).length, ($)?.a);',
  'console.log(typeof ($), !($), ($) + key, -($) * 2);',
  'const value = $; console.log(value);',
  'let value = $; value = key; console.log(value);',
  'const value: unknown = $; console.log(value);',
  'console.log(same($, x));',
  'console.log(words.map(() => ($)));',
  'console.log(words.map((word) => { text(word); return $; }));',
  'console.log(words.reduce((all) => all, $));',
  'console.log({ x: $ }, [$], `${$}`);',
  'if (typeof x === "string") text($);',
  'if (x) console.log(($).toString());',
  'for (const item of $) console.log(item);',
];

export const COMPILER_OPTIONS = [
  {},
  { noUncheckedIndexedAccess: true, exactOptionalPropertyTypes: true },
  { declaration: true },
  { strict: false },
];
