import type * as TS from 'typescript';
import { ts } from '../compiler/typescript.js';
import { step } from './limits.js';
import { perChecker, type Project } from './project.js';
import { aliasDeclaration, libraryName, parameterSymbol, symbolAt } from './symbols.js';
import { namesIn, walk } from './syntax.js';

/** The type parameters that stand for a member's value, or for a part of it. */
type Carriers = ReadonlySet<TS.Symbol>;

const CONTAINER = /^(?:(?:Readonly)?(?:Array|Map|Set)|Promise|Weak(?:Map|Set))$/;
const NO_STRING = /^(?:never|undefined|null|void|number|boolean|bigint|symbol|unknown|any)$/;

/** Whether each string in a type comes from the carriers. `visited` holds the aliases that are already being read. */
function passesOn(project: Project, node: TS.TypeNode | undefined, carriers: Carriers, visited: Set<string>): boolean {
  if (!node) return false;
  const { checker, program } = project;
  const within = (inner: TS.TypeNode | undefined, own = carriers): boolean =>
    step(() => passesOn(project, inner, own, visited));
  if (ts.isUnionTypeNode(node)) return node.types.every((member) => within(member));
  if (ts.isIntersectionTypeNode(node)) return node.types.some((member) => within(member));
  if (ts.isTupleTypeNode(node)) return node.elements.every((element) => within(element));
  if (ts.isArrayTypeNode(node)) return within(node.elementType);
  if (ts.isIndexedAccessTypeNode(node)) return within(node.objectType);
  if (ts.isTypeOperatorNode(node)) return node.operator === ts.SyntaxKind.ReadonlyKeyword && within(node.type);
  if (
    ts.isParenthesizedTypeNode(node) ||
    ts.isMappedTypeNode(node) ||
    ts.isRestTypeNode(node) ||
    ts.isOptionalTypeNode(node)
  )
    return within(node.type);
  if (ts.isFunctionTypeNode(node)) return true;
  if (ts.isConditionalTypeNode(node)) {
    const inferred = new Set(carriers);
    if ([...carriers].some(({ name }) => namesIn(node.checkType).has(name))) {
      walk(node.extendsType, (part) => {
        if (ts.isInferTypeNode(part)) inferred.add(parameterSymbol(project, part.typeParameter));
      });
    }
    return within(node.trueType, inferred) && within(node.falseType);
  }
  if (!ts.isTypeReferenceNode(node)) return NO_STRING.test(node.getText());
  const symbol = symbolAt(checker, node.typeName);
  if (!symbol || symbol.flags & ts.SymbolFlags.TypeParameter) return symbol !== undefined && carriers.has(symbol);
  const given = node.typeArguments?.map((argument) => within(argument)) ?? [];
  const alias = aliasDeclaration(symbol);
  if (!alias) return CONTAINER.test(libraryName(program, symbol) ?? '') && !given.includes(false);
  const visit = `${alias.getSourceFile().fileName} ${alias.pos} ${given.join()}`;
  if (visited.has(visit)) return true;
  visited.add(visit);
  const passed = (alias.typeParameters ?? []).filter((_, index) => given[index]);
  const isKept = within(alias.type, new Set(passed.map((parameter) => parameterSymbol(project, parameter))));
  if (!isKept) visited.delete(visit);
  return isKept;
}

/**
 * Whether a mapped type leaves the strings of each member as they are, as `Draft` and `Merge` do. One that gives a
 * message for each field does not, though the checker has plain `string` for both.
 */
export const keepsValues = perChecker((project, { type, typeParameter }: TS.MappedTypeNode): boolean => {
  const sources = new Set<TS.Symbol>();
  if (type)
    walk(type, (node) => {
      const isMember = ts.isIndexedAccessTypeNode(node) && namesIn(node.indexType).has(typeParameter.name.text);
      if (!isMember) return;
      walk(node.objectType, (name) => {
        const symbol = ts.isIdentifier(name) ? symbolAt(project.checker, name) : undefined;
        if (symbol) sources.add(symbol);
      });
    });
  return sources.size > 0 && passesOn(project, type, sources, new Set());
});
