import type { TSESTree } from '@typescript-eslint/utils';
import { memoize } from '../../basics/memoize.js';
import type { LintedFile } from '../../source/linted-file.js';
import { exportedName, nearbyVariable } from '../../source/scope.js';
import { withoutTypeSyntax } from '../../source/syntax.js';
import { ELEMENT, RESULT, type ValuePath } from '../dependence/value-path.js';
import { isCall, type Call } from '../dependence/written-context.js';
import { accessedName, dottedName, keyName } from '../dependence/written-names.js';
import { callOf } from './expressions.js';
import { builtInName, calleeName } from './functions.js';
import { holder, Rank, use, type CodeTest, type Holder, type Lead, type Subject, type Use } from './leads.js';
import { LISTED_KEYS } from './list-uses.js';
import { isConfiguration, isNearTemplates } from './outside-readers.js';
import { decidingUse } from './search.js';

const LISTS_KEYS =
  /(?:^|\.)(?:(?:Object|_|lodash|R)\.(?:keys|values|entries|toPairs)|getOwnPropertyNames|ownKeys|object(?:Keys|Values|Entries))$/;
const COPIES_KEYS = /^(?:Object\.getOwnPropertyDescriptors|objectMapValues)$/;
const READS_KEYS = /(?:^|\.)(?:URLSearchParams|(?:_|lodash)\.(?:each|forEach|forIn|forOwn|map|reduce|find(?:Key)?))$/;
const READS_DEEPLY = /(?:^|\.)stringify$|^ya?ml\.dump$/i;
const LODASH = /^lodash(?:-es)?(?:\/(\w+))?/;
/** A file without any of these cannot be seen to read an order, and most files have none. Prose has them in backticks. */
const MAY_READ =
  /\b(?:keys|values|entries|toPairs)\b(?<=(?:Object|_|lodash|R)\s*\.\s*\w+)(?!`)|\} = Object\b|(?:toJSON|getOwnPropertyNames|ownKeys|object(?:Keys|Values|Entries)|URLSearchParams|stringify|\.dump|lodash)\b(?!`)|for\s*\([^;()]{1,200}?\sin\s/;

const mayRead: CodeTest = memoize(({ text }) => MAY_READ.test(text));

/** How many steps of a path lead to its first call, that one included. Zero if it has none. */
function stepsToCall(path: ValuePath): number {
  for (let part = path, steps = 1; part.rest; part = part.rest, steps++) if (part.step === RESULT) return steps;
  return 0;
}

/** What a method deeper inside a value than `module.api.load()` returns is seldom seen again, other than by a tool. */
const isTooDeep = (file: LintedFile, path: ValuePath): boolean =>
  stepsToCall(path) > 3 && !isConfiguration(file) && !isNearTemplates(file);

const mayRenameReaders = memoize(({ sourceCode }: LintedFile) =>
  /lodash|= (?:JSON|Object|Reflect)(?:\.\w+)?(?![\w.(<])/.test(sourceCode.text),
);

/** `Object.keys` for the `keys` of `const { keys } = Object` or `const keys = Object.keys`, and `_.keys` for lodash's. */
function originalName(file: LintedFile, callee: TSESTree.Node): string | undefined {
  if (!mayRenameReaders(file)) return undefined;
  const { name, node } = nearbyVariable(file, callee)?.defs[0] ?? {};
  if (node?.parent?.type === 'ImportDeclaration') {
    const [isLodash, path] = LODASH.exec(node.parent.source.value) ?? [];
    return isLodash && `_.${node.type === 'ImportSpecifier' ? exportedName(node) : path}`;
  }
  if (node?.type !== 'VariableDeclarator' || !node.init) return undefined;
  const origin = dottedName(withoutTypeSyntax(node.init));
  const entry = name!.parent;
  return (origin && entry.type === 'Property' ? `${origin}.${keyName(entry)}` : origin) || undefined;
}

/** `rows.map(Object.keys)` and the like. */
function judgeMapped({ file, path }: Holder, member: TSESTree.MemberExpression): Lead[] | undefined {
  const callback = path.step === ELEMENT ? callOf(member)?.arguments[0] : undefined;
  if (!callback) return undefined;
  const name = dottedName(callback);
  const reads = READS_DEEPLY.test(name) || (LISTS_KEYS.test(name) && !path.rest!.rest);
  return reads ? [use(Rank.ordered, file, callback, name)] : undefined;
}

function judgeArgument({ file, node, path }: Holder, call: Call): Lead[] | undefined {
  if (call.arguments[0] !== node) return undefined;
  const written = calleeName(call);
  const name = LISTS_KEYS.test(written) ? written : (originalName(file, call.callee) ?? written);
  const read = [use(Rank.ordered, file, call, written)];
  if (READS_DEEPLY.test(name)) return stepsToCall(path) > 0 ? [] : read;
  if (path.rest) return undefined;
  if (READS_KEYS.test(name)) return read;
  const builtIn = builtInName(file, call);
  if (COPIES_KEYS.test(builtIn)) return [holder(file, call, path)];
  if (!LISTS_KEYS.test(builtIn || name)) return undefined;
  return decidingUse(LISTED_KEYS, file, call)?.rank === Rank.blind ? [] : read;
}

const isToJson = (node: TSESTree.Node): boolean =>
  (node.type === 'MethodDefinition' || node.type === 'Property') && keyName(node) === 'toJSON';

/** The name of the method, option or property that an expression is given to. */
function receivingName(node: TSESTree.Node): string | undefined {
  const parent = node.parent!;
  if (isCall(parent)) return parent.callee === node ? undefined : calleeName(parent).replace(/.*\./s, '');
  if (parent.type === 'Property') return keyName(parent);
  const assignee = parent.type === 'AssignmentExpression' ? parent.left : undefined;
  return assignee?.type === 'MemberExpression' ? accessedName(assignee) : undefined;
}

/** The keys of an object. A method or an option with one of the names of `receivers` takes their order as a priority. */
function keysFor(receivers: readonly string[]): Required<Subject> {
  const receiver = new RegExp(`(?<!\\w)(?:${receivers.join('|').replaceAll('$', '\\$')})['"]?\\s*[(:=,}]`);
  return {
    decisive: Rank.ordered,
    mayBeUsedIn: memoize((code) => mayRead(code) || (receivers.length > 0 && receiver.test(code.text))),
    judge(lead) {
      const { file, node, path } = lead;
      if (lead.kind === 'target') return isTooDeep(file, path) ? [] : undefined;
      const parent = node.parent!;
      const name = receivers.length > 0 && !path.rest ? receivingName(node) : undefined;
      if (name && receivers.includes(name)) return [use(Rank.ordered, file, node, name)];
      if (isCall(parent)) return judgeArgument(lead, parent);
      if (parent.type === 'MemberExpression') return judgeMapped(lead, parent);
      if (path.step === RESULT && isToJson(parent)) {
        return [use(Rank.ordered, file, parent, 'toJSON')];
      }
      return parent.type === 'ForInStatement' && !path.rest ? [use(Rank.ordered, file, node, 'for…in')] : undefined;
    },
  };
}

const subjectFor = memoize(keysFor);
const withEveryUse = memoize(({ decisive, judge }: Subject): Subject => ({ decisive, judge }));

/** The use that is seen to read the order of an object's keys. In a configuration file, any that is not recognised. */
export function orderReader(file: LintedFile, object: TSESTree.Node, receivers: readonly string[]): Use | undefined {
  const subject = subjectFor(receivers);
  if (isConfiguration(file)) return decidingUse(withEveryUse(subject), file, object);
  if (!file.types && !file.typesWithheld && !subject.mayBeUsedIn(file.sourceCode) && !isNearTemplates(file))
    return undefined;
  const found = decidingUse(subject, file, object);
  return found && found.rank > Rank.unseen ? found : undefined;
}
