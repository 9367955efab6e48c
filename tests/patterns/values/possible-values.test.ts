import { TAGGED_HEX, testMarked } from '../support.js';

const before = `${TAGGED_HEX}
  interface Theme { ink: Hex; all?: readonly Hex[] }
  declare function paint(color: Hex): void;
  declare function apply(theme: Theme): void;
  declare function load(target: object): void;
  declare const text: string, maybe: string | undefined, flag: boolean;`;

testMarked(
  {
    'unions of literals': `
      declare const either: '#fff' | 'x' | undefined, box: { ink: '#fff' | 'x' }, pick: () => Promise<'#fff' | 'x'>, all: Hex[];
      paint(«either»!); paint(«box.ink»); paint(«await pick()»);
      for (const each of ['x', '#fff']) paint(«each»);
      all.includes(box.ink);`,
    'a union that was tested first': `
      declare function isHex(value: string): value is Hex;
      declare function assertHex(value: string): asserts value is Hex;
      function f(a: '#fff' | 'x' | 'y', b: '#fff' | 'x') {
        if (a !== 'x') paint(«a»);
        if (a !== 'x' && a !== 'y') paint(a);
        if (isHex(a)) paint(a);
        const isFine = a.startsWith('#');
        if (isFine) paint(a);
        switch (b) { case '#fff': paint(b); break; default: paint(«b»); }
        assertHex(b); paint(b);
      }`,
    defaults: `
      const held = maybe ?? 'x', empty = maybe || '', { ink = 'x' } = {} as { ink?: string }, chosen = flag ? text : held;
      paint(«held»); paint(«ink»); paint(«chosen»); paint(«empty»); paint(empty || '#fff');
      if (empty) paint(empty);
      function f(kept = 'x', changed = 'x', tested = 'x') { changed = text; paint(«kept»); paint(changed); if (tested !== 'x') paint(tested); }`,
    templates: `
      declare const tone: 'fff' | 'x';
      const held = \`rgb(\${text})\`;
      paint(\`#\${text}\`); paint(\`\${text}\${text}\`); paint(«\`#\${text}g\`»); paint(«'#ffff' + text»); paint(«held»); paint(«\`#\${tone}\`»);
      const open: Hex | \`var(\${string})\` = \`var(\${text})\`;`,
    'an object that is declared first': `
      const theme = { ink: 'x' }, all = ['x'], fine = { ink: '#fff', other: 'x' }, derived = { ...theme, name: 'x' }, outer = { theme };
      console.log(theme, theme.ink.length, all.map(String));
      apply(«theme»); apply(«theme»); apply({ ink: '#fff', «all» }); apply(fine); apply(«derived»);
      const tokens = { danger: 'x' };
      paint(«tokens.danger»); load(tokens);`,
    'an object that may have changed': `
      const a = { ink: 'x' }, b = { ink: 'x' }, c = { ink: 'x' }, d = { ink: 'x' }, e = { ink: '#fff', all: ['x'] }, f = { ink: 'x' }, g = { ink: 'x' };
      const alias = c;
      a.ink = text; load(b); alias.ink = text; Object.assign(d, JSON.parse(text)); e.all.pop(); [f.ink] = [text];
      function later() { load(g); }
      apply(a); apply(b); apply(c); apply(d); apply(e); apply(f); apply(g); paint(a.ink); paint(b.ink);`,
    'objects of other files': {
      files: {
        'themes.ts': "export const kept = { ink: 'x' }, changed = { ink: 'x' };\nexport default { ink: 'x' };",
        'setup.ts': "import { changed as theme } from './themes.js';\ntheme.ink = '#fff';",
        'theme.json': '{ "ink": "x", "dark": { "ink": "#000", "all": ["x"] }, "light": { "ink": "#fff" } }',
      },
      code: `
        import plain, { kept, changed } from './themes.js';
        import json, { ink } from './theme.json';
        apply(«kept»); apply(changed); apply(«plain»);
        paint(«json.ink»); paint(«ink»); apply(«json»); apply(«json.dark»); apply(json.light);`,
    },
    'the option allowEmpty': {
      options: { allowEmpty: true },
      code: "paint(''); paint(«' '»); apply({ ink: maybe ?? '' });",
    },
  },
  { before },
);
