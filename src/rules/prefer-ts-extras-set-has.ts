import type { TSESTree } from '@typescript-eslint/utils';
import type * as TS from 'typescript';
import type { TypeInformation } from '../compiler/type-information.js';
import { tsExtras } from '../fixes/code.js';
import { needsCompiler, TRIABLE } from '../fixes/verdict.js';
import { createMethodCallRule } from '../ts-extras/call-rules.js';
import { constrainedParts, hasBuiltinMember } from '../ts-extras/expression-types.js';
import { acceptedOperands, membershipWorkarounds, type ElementReader } from '../ts-extras/membership.js';

function setElementOf(types: TypeInformation, type: TS.Type): TS.Type | undefined {
  if (!hasBuiltinMember(types, type, 'has', ['Set', 'ReadonlySet'])) return undefined;
  const { checker } = types;
  const item = checker.getTypeOfSymbol(type.getProperty('has')!).getCallSignatures()[0]?.parameters[0];
  return item && checker.getTypeOfSymbol(item);
}

const elementOfEach = (types: TypeInformation, set: TSESTree.Node): (TS.Type | undefined)[] =>
  constrainedParts(types, types.typeOf(set)).map((member) => setElementOf(types, member));

const elementsOf: ElementReader = (types, set) => {
  const found = elementOfEach(types, set);
  return found.includes(undefined) ? undefined : (found as TS.Type[]);
};

export default createMethodCallRule<{ unionBranchMatchingMode: string }>({
  name: 'prefer-ts-extras-set-has',
  id: 'R033',
  tier: 'strict',
  topic: 'ts-extras/type-guards',
  receiver: 'set',
  method: 'has',
  helper: tsExtras('setHas', '0.16.1'),
  argumentCount: [1, 1],
  options: {
    unionBranchMatchingMode: {
      type: 'string',
      enum: ['allBranches', 'anyBranch'],
      default: 'allBranches',
      description: 'Whether a union is reported when all of its members are sets, or when any is.',
    },
  },
  gain: 'it takes a wider value without a cast, and narrows it',
  judge(site, { unionBranchMatchingMode }) {
    const {
      file: { types },
      operands: [set],
    } = site;
    if (acceptedOperands(site, elementsOf)) return TRIABLE;
    const found = types && unionBranchMatchingMode === 'anyBranch' ? elementOfEach(types, set) : [];
    const isMixed = found.includes(undefined) && found.some(Boolean);
    return isMixed ? needsCompiler('some members of the union are not sets') : undefined;
  },
  workarounds: (site) => membershipWorkarounds(site, elementsOf),
});
