import type { TSESTree } from '@typescript-eslint/utils';
import { withTypeSyntax } from '../../source/syntax.js';
import { ELEMENT, RESULT, UNKNOWN_KEY, type ValuePath } from '../dependence/value-path.js';
import { isCall, passedOnBy, returnedBy, type Call } from '../dependence/written-context.js';
import { accessedName, keyName } from '../dependence/written-names.js';
import { followListMethod, followOperand } from './calls.js';
import { calleeName, handedTo } from './functions.js';
import { holder, inTemplate, target, unseen, type Holder, type Lead } from './leads.js';
import { isMethod } from './members.js';
import { exported } from './targets.js';

/** These ask whether there is a value, or drop it. */
const IGNORES_CONTENT =
  /^(?:(?:Expression|If|(?:Do)?While|For|Switch)Statement|SwitchCase|(?:Conditional|Sequence)Expression|TSTypeQuery|TSQualifiedName|TSTypeReference|TSTypePredicate|TSClassImplements|TSInterfaceHeritage|JSXClosingElement)$/;
const COMPARES_IDENTITY = /^(?:[!=]==|instanceof|in|!|typeof|void|delete)$/;

/** The call of which a member is the callee. */
export function callOf(member: TSESTree.Node): Call | undefined {
  const callee = member.parent!.type === 'TSNonNullExpression' ? member.parent! : member;
  const call = callee.parent!;
  return call.type === 'CallExpression' && call.callee === callee ? call : undefined;
}

function followMember({ file, path }: Holder, member: TSESTree.MemberExpression): Lead[] {
  const name = accessedName(member);
  const call = callOf(member);
  // A promise is taken for the value that it will have.
  if (call && (name === 'catch' || name === 'finally')) return [holder(file, call, path)];
  if (call?.arguments[0] && name === 'then') {
    return handedTo({ file, node: call }, call.arguments[0], [[0, path]], (inner) => [holder(file, call, inner)]);
  }
  if (path.mayStartWith(name)) return [holder(file, member, path.rest!)];
  if (call && name !== undefined && path.step === ELEMENT) return followListMethod(file, call, name, path);
  const mayCall = path.step === RESULT && /^(?:apply|bind|call|prototype)$/.test(name ?? 'call');
  return mayCall ? [unseen(file, member, name)] : [];
}

/** Reading a getter calls it. */
function asRead({ kind }: TSESTree.Property | TSESTree.MethodDefinition, path: ValuePath): ValuePath {
  return kind === 'get' && path.step === RESULT ? path.rest! : path;
}

const isLooseNullCheck = ({ operator, left, right }: TSESTree.BinaryExpression): boolean =>
  /^[!=]=$/.test(operator) &&
  [left, right].some((side) => (side.type === 'Literal' ? side.raw : 'name' in side && side.name) === 'null');

/** Whatever is not listed may do anything with the value. */
function followParent(lead: Holder): Lead[] {
  const { file, node, path } = lead;
  const parent = node.parent!;
  const around = (outer: TSESTree.Node, inner = path): Lead[] => [holder(file, outer, inner)];
  switch (parent.type) {
    case 'ArrayExpression':
      return around(parent, path.inside(ELEMENT));
    case 'Property':
      if (parent.value !== node) break;
      return around(parent.parent, asRead(parent, path).inside(keyName(parent) ?? UNKNOWN_KEY));
    case 'SpreadElement':
      return isCall(parent.parent) ? [unseen(file, parent, calleeName(parent.parent))] : around(parent.parent);
    case 'MemberExpression':
      if (parent.object !== node) break;
      return followMember(lead, parent);
    case 'CallExpression':
    case 'NewExpression':
      return followOperand(lead, parent);
    case 'VariableDeclarator':
      return [target(file, parent.id, path)];
    case 'AssignmentPattern':
      if (parent.right !== node) return [];
      return [target(file, parent.parent.type === 'TSParameterProperty' ? parent.parent : parent.left, path)];
    case 'AssignmentExpression':
      if (!/^(?:\?\?|\|\||&&)?=$/.test(parent.operator)) break;
      if (parent.right === node) return [target(file, parent.left, path), ...around(parent)];
      return parent.operator === '=' ? [] : around(parent);
    case 'ForOfStatement':
      if (path.step !== ELEMENT) break;
      return [target(file, parent.left, path.rest!)];
    case 'ForInStatement':
      return [];
    case 'AccessorProperty':
    case 'PropertyDefinition':
      return [target(file, parent, path)];
    case 'MethodDefinition':
      return [target(file, parent, asRead(parent, path))];
    case 'ExportDefaultDeclaration':
      return exported(file, parent, 'default', path);
    case 'ExportSpecifier':
      return exported(file, parent, keyName({ key: parent.exported, computed: false }), path);
    case 'TSExportAssignment':
      return exported(file, parent, undefined, path);
    case 'BinaryExpression':
    case 'UnaryExpression':
      if (COMPARES_IDENTITY.test(parent.operator)) return [];
      if (parent.type === 'BinaryExpression' && isLooseNullCheck(parent)) return [];
      break;
    default: {
      const returner = returnedBy(node);
      if (returner) return [{ kind: 'exit', file, node: returner, path }];
      const outer = withTypeSyntax(node) === node ? passedOnBy(node) : parent;
      if (outer) return around(outer);
      if (parent.type.startsWith('Svelte')) return [inTemplate(file, node)];
      if (IGNORES_CONTENT.test(parent.type)) return [];
    }
  }
  return [unseen(file, node)];
}

/** Where the value of an expression goes next, the expression's own code included. */
export function followExpression(lead: Holder): Lead[] {
  const { file, node, path } = lead;
  switch (node.type) {
    case 'ClassDeclaration':
    case 'FunctionDeclaration':
      return node.id ? [target(file, node.id, path)] : followParent(lead);
    case 'ClassExpression':
    case 'FunctionExpression': {
      const references = (node.id && file.sourceCode.getDeclaredVariables(node)[0]?.references) ?? [];
      return [...followParent(lead), ...references.map(({ identifier }) => holder(file, identifier, path))];
    }
    case 'ObjectExpression':
      return node.properties.some(isMethod) ? [...followParent(lead), target(file, node, path)] : followParent(lead);
    default:
      return followParent(lead);
  }
}
