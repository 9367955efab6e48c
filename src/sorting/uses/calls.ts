import type { TSESTree } from '@typescript-eslint/utils';
import type { LintedFile } from '../../source/linted-file.js';
import { isComponentFile } from '../../source/script-blocks.js';
import { ELEMENT, RESULT, UNKNOWN_KEY, type ValuePath } from '../dependence/value-path.js';
import type { Call } from '../dependence/written-context.js';
import { accessedName, dottedName } from '../dependence/written-names.js';
import { builtInName, calleeName, handedTo, localFunction } from './functions.js';
import { holder, inTemplate, unseen, type Entry, type Holder, type Lead } from './leads.js';
import { isNearTemplates } from './outside-readers.js';
import { storedIn } from './targets.js';

const PASSES_ON =
  /^(?:Object\.(?:freeze|seal|preventExtensions)|Promise\.(?:resolve|all)|structuredClone|asWritable|safeCastTo)$/;
const COPIES_LIST = /^(?:Array\.from|Set)$/;
const LOOKS_AT_SURFACE =
  /^(?:Array\.isArray|Boolean|Object\.(?:hasOwn|is|isFrozen|keys)|assert(?:Defined|Present)|is(?:Defined|Present|Empty)|keyIn|object(?:HasIn|HasOwn|Keys))$/;
/** How Vue and Svelte take the state, props and events that templates show. */
const FEEDS_TEMPLATES =
  /^(?:(?:shallowR|r)e(?:f|active|adonly)|computed|markRaw|define[A-Z]\w+|withDefaults|use\w*St(?:ate|orage)|provide|setContext|emit|writable|readable|derived|\$(?:state|derived|bindable)(?:\.\w+)?)$/;

const CALLBACK_METHOD = /^(?:every|filter|find(?:Last)?(?:Index)?|flatMap|forEach|map|some)$/;
const COMPARING_METHOD = /^(?:sort|toSorted)$/;
const COPYING_METHOD = /^(?:concat|filter|reverse|slice|sort|toReversed|toSorted|values)$/;
const PICKING_METHOD = /^(?:at|find|findLast|pop|shift)$/;
const SURFACE_METHOD = /^(?:add|has|includes|indexOf|push|unshift)$/;

/** A method of a list whose elements hold the value. */
export function followListMethod(file: LintedFile, call: Call, name: string, path: ValuePath): Lead[] {
  const element = path.rest!;
  const [callback] = call.arguments;
  const result = (inner: ValuePath): Lead => holder(file, call, inner);
  const leads = COPYING_METHOD.test(name) ? [result(path)] : PICKING_METHOD.test(name) ? [result(element)] : [];
  /** `given` has, for each parameter of the callback, the path at which it gets the value. */
  const withCallback = (given: (ValuePath | undefined)[], afterReturn: Entry['afterReturn'] = () => []): Lead[] => {
    if (!callback || dottedName(callback) === 'Boolean') return leads;
    const values = given.flatMap((inner, index): [number, ValuePath][] => (inner ? [[index, inner]] : []));
    return [...leads, ...handedTo({ file, node: call }, callback, values, afterReturn)];
  };

  // Without a callback, the elements are compared as strings.
  if (COMPARING_METHOD.test(name))
    return callback ? withCallback([element, element]) : [...leads, unseen(file, call, name)];
  if (/^reduce(?:Right)?$/.test(name)) {
    // Without a start value, the first element serves as one.
    const start = call.arguments.length > 1 ? undefined : element;
    if (start) leads.push(result(start));
    return withCallback([start, element, undefined, path], (inner) => [unseen(file, call, name), result(inner)]);
  }
  if (CALLBACK_METHOD.test(name)) {
    return withCallback([element, undefined, path], (inner) => {
      if (name !== 'map' && name !== 'flatMap') return [];
      return [result(name === 'flatMap' && (inner.step === ELEMENT || !inner.rest) ? inner : inner.inside(ELEMENT))];
    });
  }
  if (name === 'entries') return [result(path.inside(ELEMENT))];
  if (name === 'flat' && call.arguments.length === 0) return [result(path), result(element)];
  return leads.length > 0 || SURFACE_METHOD.test(name) ? leads : [unseen(file, call, name)];
}

/** `concat` takes the elements of an array, and anything else whole. */
function concatenated(file: LintedFile, call: Call, path: ValuePath): Lead[] {
  const paths = path.step === ELEMENT ? [] : [path.inside(ELEMENT)];
  return [...paths, ...(path.mayStartWith('0') ? [path] : [])].map((inner) => holder(file, call, inner));
}

function followBuiltIn(file: LintedFile, call: Call, index: number, path: ValuePath): Lead[] | undefined {
  const name = builtInName(file, call);
  if (name === '') return undefined;
  const result = (inner: ValuePath): Lead[] => [holder(file, call, inner)];
  if (PASSES_ON.test(name)) return result(path);
  if (LOOKS_AT_SURFACE.test(name)) return [];
  if (/^(?:Object\.a|objectA)ssign$/.test(name)) {
    const [first] = call.arguments;
    const isStored = index > 0 && first!.type !== 'ObjectExpression';
    return isStored ? [...storedIn(file, first!, path), ...result(path)] : result(path);
  }
  if (name === 'arrayConcat') return concatenated(file, call, path);
  if (!path.rest || path.step === RESULT) return undefined;
  if (COPIES_LIST.test(name) && call.arguments.length === 1) return result(path);
  if (/^array(?:At|First|Last)$/.test(name)) return result(path.rest);
  if (/^(?:Object\.v|objectV)alues$/.test(name)) return result(path.rest.inside(ELEMENT));
  if (/^(?:Object\.e|objectE)ntries$/.test(name)) return result(path.rest.inside(ELEMENT).inside(ELEMENT));
  const value = path.step === ELEMENT ? path.rest.rest : undefined;
  return value && /^(?:Object\.f|objectF)romEntries$/.test(name) ? result(value.inside(UNKNOWN_KEY)) : undefined;
}

/** Methods are known by their names, as those of arrays and promises. */
function followMethodArgument(file: LintedFile, call: Call, path: ValuePath): Lead[] | undefined {
  const { callee } = call;
  if (callee.type !== 'MemberExpression') return undefined;
  const method = accessedName(callee) ?? '';
  if (!/^(?:push|unshift|concat|map|flatMap|then)$/.test(method) || localFunction(file, callee)) return undefined;
  if (method === 'push' || method === 'unshift') return storedIn(file, callee.object, path.inside(ELEMENT));
  if (method === 'concat') return concatenated(file, call, path);
  if (path.step !== RESULT) return undefined;
  return [holder(file, call, method === 'map' ? path.rest!.inside(ELEMENT) : path.rest!)];
}

/** The callee or an argument of a call. */
export function followOperand({ file, node, path }: Holder, call: Call): Lead[] {
  const { callee } = call;
  if (callee === node)
    return [path.step === RESULT ? holder(file, call, path.rest!) : unseen(file, call, calleeName(call))];
  const index = call.arguments.indexOf(node as TSESTree.Expression);
  if (isNearTemplates(file) && FEEDS_TEMPLATES.test(calleeName(call))) return [inTemplate(file, call)];
  const known = followBuiltIn(file, call, index, path) ?? followMethodArgument(file, call, path);
  if (known) return known;
  if (call.arguments.slice(0, index).some(({ type }) => type === 'SpreadElement')) {
    return [unseen(file, call, calleeName(call))];
  }
  const leads = handedTo({ file, node: call }, callee, [[index, path]], (inner) => [holder(file, call, inner)]);
  if (!isComponentFile(file) || localFunction(file, callee)) return leads;
  // It may come back as the result, or be put into a store, and so reach the template.
  const isStored = callee.type === 'MemberExpression' && /^(?:set|update)$/.test(accessedName(callee) ?? '');
  return [...leads, holder(file, call, path), ...(isStored ? storedIn(file, callee.object, path) : [])];
}
