import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { blame } from '../../../src/fixes/trial/blame.js';

const range = (length) => Array.from({ length }, (_, index) => index);

/** A fault is a function that says whether it shows, given a test for whether a suspect is applied. */
function search(faults, suspects) {
  let probes = 0;
  const result = blame(new Map(faults.map((fault) => [fault, fault.suspects ?? suspects])), (leftOut, open) => {
    probes++;
    return new Set(open.filter((fault) => fault((suspect) => !leftOut.has(suspect))));
  });
  return { ...result, guilty: [...result.guilty.keys()].sort((a, b) => a - b), probes };
}

describe('blame', () => {
  it('needs one probe where the likeliest suspect is the cause', () => {
    expect(search([(has) => has(0)], range(1000))).toMatchObject({ guilty: [0], probes: 1 });
  });

  it('finds any set of single causes among 1,000 suspects in at most 18 probes', () => {
    fc.assert(
      fc.property(fc.uniqueArray(fc.nat(999), { minLength: 1, maxLength: 60 }), (causes) => {
        const { guilty, probes } = search(
          causes.map((cause) => (has) => has(cause)),
          range(1000),
        );
        expect(guilty).toEqual(causes.toSorted((a, b) => a - b));
        expect(probes).toBeLessThanOrEqual(18);
      }),
      { numRuns: 25 },
    );
  });

  it('clears a bystander that is left out together with the cause', () => {
    const near = Object.assign((has) => has(0), { suspects: [0, 1] });
    const far = Object.assign((has) => has(0), { suspects: [1, 0] });
    expect(search([near, far]).guilty).toEqual([0]);
  });

  it.each(['every', 'some'])('blames only true causes of a fault that needs %s of several', (quantifier) => {
    fc.assert(
      fc.property(fc.uniqueArray(fc.nat(99), { minLength: 2, maxLength: 4 }), (causes) => {
        const { guilty } = search([(has) => causes[quantifier](has)], range(100));
        expect(guilty).toHaveLength(1);
        expect(causes).toContain(guilty[0]);
      }),
    );
  });

  it('blames no one for a fault without suspects that does not show again', () => {
    const fleeting = Object.assign(() => false, { suspects: [] });
    expect(search([fleeting])).toMatchObject({ guilty: [], unexplained: [fleeting] });
  });

  it('blames no one for a fault that stays whatever is left out', () => {
    const stubborn = () => true;
    expect(search([stubborn, (has) => has(3)], range(20))).toMatchObject({ guilty: [3], unexplained: [stubborn] });
  });
});
