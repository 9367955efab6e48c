import type { TSESTree } from '@typescript-eslint/utils';
import type { LintedFile } from '../../source/linted-file.js';
import { declaresTuple, isAssertion } from '../dependence/tuple-context.js';
import type { ValuePath } from '../dependence/value-path.js';
import { returnedBy } from '../dependence/written-context.js';
import { holder, Rank, target, unseen, use, type Holder, type Lead, type Target } from './leads.js';

/** What type-fest calls `List[number]`. */
const UNION_OF_ELEMENTS = /(?:^|\.)(?:ArrayElement|ArrayValues|IterableElement|TupleToUnion)$/;
const NAMES_TYPE = /^TS(?:TypeQuery|QualifiedName|TypeReference)$/;
const IS_TYPE = /^TS(?:TypeQuery|TypeReference|IndexedAccessType|ImportType)$/;

function judgeIndex(file: LintedFile, access: TSESTree.TSIndexedAccessType, path: ValuePath): Lead[] | undefined {
  const { indexType } = access;
  const literal = indexType.type === 'TSLiteralType' ? indexType.literal : undefined;
  const key = literal?.type === 'Literal' ? String(literal.value) : undefined;
  if (path.rest) return path.mayStartWith(key) ? [holder(file, access, path.rest)] : [];
  return indexType.type === 'TSNumberKeyword' || key === 'length' ? [use(Rank.blind, file, access)] : undefined;
}

function followType({ file, node, path }: Holder): Lead[] | undefined {
  const parent = node.parent!;
  switch (parent.type) {
    case 'TSTypeQuery':
    case 'TSTypeReference':
      return [holder(file, parent, path)];
    case 'TSQualifiedName':
      return path.mayStartWith(parent.right.name) ? [holder(file, parent, path.rest!)] : [];
    case 'TSTypeAliasDeclaration':
      return [target(file, parent.id, path)];
    case 'TSIndexedAccessType':
      return parent.objectType === node ? judgeIndex(file, parent, path) : undefined;
    case 'TSTypeOperator':
      return parent.operator === 'keyof' ? [] : undefined;
    case 'TSTypeParameterInstantiation': {
      const name = parent.parent.type === 'TSTypeReference' ? file.sourceCode.getText(parent.parent.typeName) : '';
      return !path.rest && UNION_OF_ELEMENTS.test(name) ? [use(Rank.blind, file, parent.parent)] : undefined;
    }
    default:
      return undefined;
  }
}

/** What a type such as `(typeof list)[number]` makes of a list. Undefined for code that runs. */
export function judgeInType(lead: Holder | Target, showsOrder: boolean): Lead[] | undefined {
  const { file, node, kind } = lead;
  if (kind === 'target' || !(IS_TYPE.test(node.type) || NAMES_TYPE.test(node.parent!.type))) return undefined;
  // The names after `import('…')` are part of that node.
  const leads = node.type === 'TSImportType' ? undefined : followType(lead);
  return leads ?? (showsOrder ? [unseen(file, node)] : []);
}

function expectedType({ kind, node }: Holder | Target): TSESTree.Node | undefined {
  if (kind === 'target') return (node as Partial<TSESTree.Identifier>).typeAnnotation;
  const parent = node.parent!;
  return isAssertion(parent) ? parent.typeAnnotation : returnedBy(node)?.returnType;
}

/** A tuple that is held to a written type may fit it in one order only. */
export function judgeTupleType(lead: Holder | Target): Lead[] | undefined {
  const type = expectedType(lead);
  return type && declaresTuple(lead.file, type, lead.path) !== false ? [unseen(lead.file, type)] : undefined;
}
