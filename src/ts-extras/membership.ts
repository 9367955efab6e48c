import type { TSESTree } from '@typescript-eslint/utils';
import type * as TS from 'typescript';
import { withoutCasts } from '../casts/assertions.js';
import { droppingCast, droppingSuppression } from '../casts/removal.js';
import type { TypeInformation } from '../compiler/type-information.js';
import { ts, tsUtils } from '../compiler/typescript.js';
import type { Cleanup } from '../fixes/rewrite.js';
import type { CallSite } from './call-rules.js';
import { isAny, isAssignable, presentParts, typeOf } from './expression-types.js';
import { castsUnder } from './workarounds/guarded-uses.js';
import { oneOf } from './workarounds/predictions.js';

// For `arrayIncludes` and `setHas`.

/** The element types of an expression, if it is a collection of the helper's kind. */
export type ElementReader = (types: TypeInformation, collection: TSESTree.Node) => readonly TS.Type[] | undefined;

/** The type that a plain type parameter infers from an argument: a literal widens, a declared literal type does not. */
function inferredType(types: TypeInformation, argument: TSESTree.Node): TS.Type {
  const { checker } = types;
  const type = types.typeOf(argument);
  if (!type.isLiteral() && !(type.flags & ts.TypeFlags.BooleanLiteral)) return type;
  const symbol = checker.getSymbolAtLocation(types.tsNode(argument));
  const declared = symbol && checker.getTypeOfSymbol(symbol);
  const isWritten = /^(?:Literal|TemplateLiteral|UnaryExpression)$/.test(argument.type);
  const isFresh = declared !== undefined && tsUtils.isFreshableType(declared) && declared.freshType === declared;
  return isWritten || isFresh ? checker.getBaseTypeOfLiteralType(type) : type;
}

type Operands = readonly [collection: TSESTree.Node, item: TSESTree.Node];

/** The operands with the fewest casts that the helper takes. It refuses an item that is narrower than the elements. */
export function acceptedOperands({ file, operands }: CallSite, elementsOf: ElementReader): Operands | undefined {
  const { types } = file;
  const [collection, item] = [operands[0], operands[1]!];
  const spellingsOf = (node: TSESTree.Node): TSESTree.Node[] => [...new Set([withoutCasts(file, node), node])];
  return spellingsOf(item)
    .flatMap((value) => spellingsOf(collection).map((list): Operands => [list, value]))
    .find(
      ([list, value]) =>
        types && elementsOf(types, list)?.every((element) => isAssignable(file, element, inferredType(types, value))),
    );
}

export function membershipWorkarounds(site: CallSite, elementsOf: ElementReader): Cleanup[] {
  const { file, call, operands } = site;
  const accepted = acceptedOperands(site, elementsOf);
  if (!accepted) return [];
  const [collection, item] = accepted;
  const elements = elementsOf(file.types!, collection)!;
  const member = oneOf(file.types!, elements.flatMap(presentParts));
  const itemType = typeOf(file, item);
  const isRefusedToday = item === operands[1] && !elements.some((element) => isAssignable(file, itemType, element));
  // A cast from `any` is what gives the item a type.
  const droppable = isAny(itemType) ? accepted.slice(0, 1) : accepted;
  return [
    ...droppable.flatMap((bare, index) => (bare === operands[index] ? [] : droppingCast(file, operands[index]!, true))),
    ...(isRefusedToday ? droppingSuppression(file, call) : []),
    ...(isAny(itemType) ? [] : castsUnder(file, call, item))
      .filter((cast) => member.fits(typeOf(file, cast)))
      .flatMap((cast) => droppingCast(file, cast, false)),
  ];
}
