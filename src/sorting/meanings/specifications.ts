import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction, withoutTypeSyntax, withTypeSyntax } from '../../source/syntax.js';
import { keyName } from '../dependence/written-names.js';

const DIRECTION = /^(?:asc|desc)(?:ending)?(?:[ _]nulls[ _](?:first|last))?$/i;
/** `{ desc: 'desc', asc: 'asc' }` lists the directions, and no fields. */
const NAMES_DIRECTION = /^(?:(?:asc|desc)(?:end(?:ing)?)?|up|down)$/i;
const INDEX_KIND = /^(?:text|hashed|2d|2dsphere)$/;
const NO_RECEIVERS: string[] = [];
const SORT_RECEIVERS = ['sort', '$sort', 'sortBy', 'orderBy', 'createIndex', 'ensureIndex'];
/** These also take ordinary options, so they count only where a direction is written out. */
const ALL_RECEIVERS = [...SORT_RECEIVERS, 'order', 'index', 'hint', 'key', 'keys'];
const SPECIFICATION_NAME = /^(?:sort|SORT|order[B_]|ORDER_BY|by[A-Z])|(?:Sort|_SORT|Order|_ORDER|Index|_INDEX)$/;

type Value = 'word' | 'down' | 'up' | 'unknown' | 'other';

function kindOf(entry: TSESTree.Property): Value {
  const value = withoutTypeSyntax(entry.value);
  if (value.type === 'UnaryExpression') {
    return value.operator === '-' && (value.argument.type !== 'Literal' || value.argument.value === 1)
      ? 'down'
      : 'other';
  }
  if (value.type !== 'Literal') return value.type === 'ArrayExpression' || isFunction(value) ? 'other' : 'unknown';
  const text = String(value.value);
  if (DIRECTION.test(text)) return NAMES_DIRECTION.test(keyName(entry) ?? '') ? 'other' : 'word';
  return value.value === 1 || INDEX_KIND.test(text) ? 'up' : 'other';
}

function declaredName(object: TSESTree.Node): string {
  const node = withTypeSyntax(object).parent!;
  return node.type === 'VariableDeclarator' && node.id.type === 'Identifier' ? node.id.name : '';
}

/**
 * True for an object that lists fields to sort or index by, such as `{ score: 'desc', age: 'asc' }`. For any other,
 * the names of the methods and options that would take it as one.
 */
export function asSpecification(object: TSESTree.ObjectExpression): true | readonly string[] {
  const kinds = new Set<Value>();
  for (const entry of object.properties) {
    if (entry.type === 'Property' && kinds.add(kindOf(entry)).has('other')) return NO_RECEIVERS;
  }
  // `{ sort: 'asc', page: 1 }` holds options, so beside other values a direction proves nothing.
  if (kinds.has('word') && !kinds.has('unknown') && !kinds.has('up')) return true;
  if (kinds.has('down') && SPECIFICATION_NAME.test(declaredName(object))) return true;
  return kinds.size === 1 && kinds.has('unknown') ? SORT_RECEIVERS : ALL_RECEIVERS;
}
