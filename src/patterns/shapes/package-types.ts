import type * as TS from 'typescript';
import { symbolOfNode } from '../../compiler/binder.js';
import { ts, tsUtils } from '../../compiler/typescript.js';
import { followImports } from '../symbols.js';
import { textOf } from '../syntax.js';
import { elementOf, presenceIn, propertyOf } from './members.js';
import { lazy, mapParts, NOTHING, UNKNOWN, type Lazy, type Shape, type ShapeReader } from './shape.js';
import { parametersOf } from './signatures.js';

// Types of popular packages that take their arguments apart with `infer`, which loses a tag.

const isFromPackage = (declaration: TS.Node, name: RegExp): boolean =>
  name.test(/^.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(declaration.getSourceFile().fileName)?.[1] ?? '');

const REDUX = /^@reduxjs\/toolkit$/;

/** The member that a path such as `'users.0.name'` leads to. */
function atPath(project: ShapeReader, object: Shape, paths: Shape): Shape {
  return mapParts(paths, (path) => {
    if (path.kind !== 'primitive') return UNKNOWN;
    const { type } = path;
    // The index in `users.${number}.name` is any one.
    const text = type.isStringLiteral()
      ? type.value
      : tsUtils.isTemplateLiteralType(type) &&
        type.types.every(({ flags }) => flags & ts.TypeFlags.Number) &&
        type.texts.join('0');
    const member = text ? text.split('.').reduce((shape, name) => propertyOf(project, shape, name), object) : NOTHING;
    return member === NOTHING ? UNKNOWN : member;
  });
}

function creatorOf(project: ShapeReader, beside: TS.Node, payload: Lazy): Shape | undefined {
  const symbol = project.checker.resolveName('ActionCreatorWithPayload', beside, ts.SymbolFlags.Type, false);
  const creator = followImports(project.checker, symbol);
  return creator && project.instantiate(creator, [payload]);
}

export function packageShape(
  project: ShapeReader,
  { name, declarations }: TS.Symbol,
  [first, second, third]: readonly Lazy[],
): Shape | undefined {
  const declaration = declarations?.[0];
  if (!declaration || !first) return undefined;
  if (
    second &&
    /^(?:PathValue|DeepValue|Get)$/.test(name) &&
    isFromPackage(declaration, /^(?:react-hook-form|type-fest|@tanstack\/form-core)$/)
  ) {
    return atPath(project, first(), second());
  }
  if (/^(?:(?:Writable)?Draft|Immutable)$/.test(name) && isFromPackage(declaration, /^(?:immer|@reduxjs\/toolkit)$/))
    return first();
  return name === 'PayloadActionCreator' && !third && isFromPackage(declaration, REDUX)
    ? creatorOf(project, declaration, first)
    : undefined;
}

/** One of the `actions` of a Redux Toolkit slice, which the checker traces back to its reducer. */
export function actionCreatorShape(
  project: ShapeReader,
  reducer: TS.Declaration,
  mappings: readonly TS.MappedTypeNode[],
): Shape | undefined {
  const mapping = mappings.at(-1);
  const isActions = mapping && textOf((mapping.parent as TS.NamedDeclaration).name) === 'CaseReducerActions';
  if (!isActions || !isFromPackage(mapping, REDUX)) return undefined;
  const definition = project.shapeOfSymbol(symbolOfNode(project.checker, reducer));
  if (definition.kind === 'object')
    return presenceIn(project, definition, 'prepare') === 'yes'
      ? propertyOf(project, definition, 'prepare')
      : undefined;
  return creatorOf(
    project,
    mapping,
    lazy(() => propertyOf(project, elementOf(project, parametersOf(project, definition), 1), 'payload')),
  );
}
