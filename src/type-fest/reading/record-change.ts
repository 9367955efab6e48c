import type { TSESTree } from '@typescript-eslint/utils';
import type * as TS from 'typescript';
import { ts, tsUtils } from '../../compiler/typescript.js';
import type { LintedFile } from '../../source/linted-file.js';
import { variableOf } from '../../source/scope.js';
import { isArgumentOfGlobal, isCallOfGlobal, type AnnotationChange } from './annotation-flow.js';

/** An interface or class gets no implicit index signature, so its own one for strings does not cover symbols. */
function coversStringsOnly(checker: TS.TypeChecker, type: TS.Type): boolean {
  const bound = checker.getBaseConstraintOfType(type) ?? type;
  return tsUtils.unionConstituents(bound).some((member) => {
    const keys = checker.getIndexInfosOfType(member).map(({ keyType }) => keyType.flags);
    const isLiteral = (piece: TS.Type): boolean =>
      ((piece.getSymbol()?.flags ?? 0) & (ts.SymbolFlags.TypeLiteral | ts.SymbolFlags.ObjectLiteral)) !== 0 &&
      piece.getCallSignatures().length + piece.getConstructSignatures().length === 0;
    return (
      keys.includes(ts.TypeFlags.String) &&
      !keys.includes(ts.TypeFlags.ESSymbol) &&
      !tsUtils.intersectionConstituents(member).every(isLiteral)
    );
  });
}

const TAKEN_AS_WRITTEN = /^(?:any|unknown|object|Record<[^<>]*>|UnknownRecord)$/;

function isTakenBySyntax(file: LintedFile, value: TSESTree.Node): boolean {
  if (value.type === 'ObjectExpression') return true;
  if (isCallOfGlobal(file, value, 'Object', /^create$/) || isCallOfGlobal(file, value, 'JSON', /^parse$/)) return true;
  if (value.type === 'TSAsExpression') return TAKEN_AS_WRITTEN.test(file.sourceCode.getText(value.typeAnnotation));
  const name = variableOf(file, value)?.defs[0]?.name;
  const declared = name?.type === 'Identifier' ? name.typeAnnotation?.typeAnnotation : undefined;
  return declared !== undefined && TAKEN_AS_WRITTEN.test(file.sourceCode.getText(declared));
}

function ignoresKeyType(file: LintedFile, value: TSESTree.Node): boolean {
  const parent = value.parent!;
  switch (parent.type) {
    case 'MemberExpression':
      return parent.object === value;
    case 'BinaryExpression':
    case 'ForInStatement':
      return parent.right === value;
    case 'VariableDeclarator':
      return parent.id.type === 'ObjectPattern' && parent.id.properties.every(({ type }) => type === 'Property');
    case 'CallExpression':
      return (
        isArgumentOfGlobal(
          file,
          value,
          'Object',
          /^(?:keys|values|entries|hasOwn|getOwnProperty\w+(?<!Descriptors))$/,
        ) ||
        (parent.parent.type === 'ExpressionStatement' && isArgumentOfGlobal(file, value, 'Object', /./)) ||
        file.sourceCode.getText(parent.callee).endsWith('.hasOwnProperty.call')
      );
    default:
      return false;
  }
}

/** From `Record<string, unknown>` to `UnknownRecord`, whose keys also include numbers and symbols. */
export function widerRecordKeys(file: LintedFile): AnnotationChange {
  const { types } = file;
  return {
    takes: (value) => (types ? !coversStringsOnly(types.checker, types.typeOf(value)) : isTakenBySyntax(file, value)),
    fitsOldType: true,
    isHarmless: (value) => ignoresKeyType(file, value),
  };
}
