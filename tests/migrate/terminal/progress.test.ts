import { afterEach, expect, it, vi } from 'vitest';
import { createProgress } from '../../../src/migrate/terminal/progress.js';

afterEach(() => vi.useRealTimers());

it.each([
  ['on a terminal', true, 40],
  ['in a log', false, 2],
])('keeps moving %s while one file takes long', (_, isTTY, updates) => {
  vi.useFakeTimers({ toFake: ['performance'] });
  const written = [];
  const progress = createProgress({ env: {}, stderr: { isTTY, write: (text) => written.push(text) } });
  progress.step('Checking');
  for (let second = 0; second < 40; second++) {
    vi.advanceTimersByTime(1000);
    progress.detail('1/9');
  }
  expect(written).toHaveLength(1 + updates);
  expect(written.join('')).toContain('Checking (30 s): 1/9');
});
