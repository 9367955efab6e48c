import { expect, it } from 'vitest';
import { builtInFormat } from '../../../src/patterns/matching/formats.js';

it.each([
  ['uuid', ['123e4567-e89b-12d3-a456-426614174000'], ['123e4567']],
  ['email', ['a.b@example.com'], ['a@', 'a b@example.com']],
  ['uri', ['https://example.com/a?b#c', 'mailto:a@example.com'], ['/relative', 'https://a b']],
  ['hostname', ['example.com', 'localhost'], ['-a.com', 'a_b']],
  ['ipv4', ['192.0.2.1'], ['192.0.2.256', '1.2.3']],
  ['ipv6', ['::1', '2001:db8::8a2e:370:7334'], [':::', '192.0.2.1']],
  ['date', ['2024-02-29'], ['2023-02-29', '2024-1-1']],
  ['time', ['09:30:00Z', '09:30:00.5+02:00'], ['25:00:00Z', '09:30']],
  ['date-time', ['2024-02-29T09:30:00Z'], ['2024-02-30T09:30:00Z', '2024-02-29']],
  ['duration', ['P1DT2H', 'P2W'], ['P', '1h']],
  ['semver', ['1.2.3', '1.0.0-rc.1+build'], ['v1.2.3', '1.2', '1.2.3 ', '01.2.3']],
  ['hex-color', ['#fA0', '#fa08', '#ffaa00', '#ffaa0080'], ['fa0', '#ffaa0']],
  [
    'css-color',
    [
      ...[
        'AliceBlue',
        'transparent',
        'currentColor',
        '#F00F',
        'rgb(1, 2, 3)',
        'rgba(1, 2, 3, 0.5)',
        'rgb(1 2 3 / 50%)',
      ],
      ...['hsl(0, 100%, 50%)', 'hsl(0deg 100% 50%)', 'hwb(0 0% 0%)', 'lab(50% 1 1)', 'lch(50 30 90)', 'oklab(0.5 0 0)'],
      ...['oklch(0.6 0.2 none)', 'var(--brand)', 'rgb(var(--brand) / 50%)', ' red', 'inherit', 'CanvasText'],
      ...['light-dark(#fff, Canvas)', 'color-mix(in srgb, currentcolor 50%, white)', 'rgb(from red r g b / 50%)'],
    ],
    [
      '',
      'fff',
      'redd',
      'light-dark(red)',
      'calc(var(--a))',
      'rgb(1, 2)',
      'rgb(1, 2 3)',
      'rgb(1, 2, 3',
      'constructor',
      'rgb('.repeat(5000),
    ],
  ],
])('%s', (name, good, bad) => {
  expect([...good, ...bad].filter(builtInFormat(name).test)).toEqual(good);
});
