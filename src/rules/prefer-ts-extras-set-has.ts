import type * as TS from 'typescript';
import type { TypeInformation } from '../compiler/type-information.js';
import { tsExtras } from '../fixes/code.js';
import { needsCompiler } from '../fixes/verdict.js';
import { createMethodCallRule } from '../ts-extras/call-rules.js';
import { constrainedParts, hasBuiltinMember } from '../ts-extras/expression-types.js';
import { membershipVerdict } from '../ts-extras/membership.js';

function setElementOf(types: TypeInformation, type: TS.Type): TS.Type | undefined {
  if (!hasBuiltinMember(types, type, 'has', ['Set', 'ReadonlySet'])) return undefined;
  const { checker } = types;
  const item = checker.getTypeOfSymbol(type.getProperty('has')!).getCallSignatures()[0]?.parameters[0];
  return item && checker.getTypeOfSymbol(item);
}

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
  judge(file, call, { unionBranchMatchingMode }) {
    const { types } = file;
    if (!types) return undefined;
    const members = constrainedParts(types, types.typeOf(call.callee.object));
    const elements = members.flatMap((member) => setElementOf(types, member) ?? []);
    if (elements.length === members.length) return membershipVerdict(file, call, elements);
    const isWanted = elements.length > 0 && unionBranchMatchingMode === 'anyBranch';
    return isWanted ? needsCompiler('some members of the union are not sets') : undefined;
  },
});
