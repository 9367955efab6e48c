import type { TSESTree } from '@typescript-eslint/utils';

function writtenName(name: TSESTree.Node, computed: boolean): string | undefined {
  if (name.type === 'Literal') return String(name.value);
  if (name.type === 'PrivateIdentifier') return `#${name.name}`;
  return name.type === 'Identifier' && !computed ? name.name : undefined;
}

/** The name that a property or class member defines, unless it is worked out at run time. */
export function keyName({ key, computed }: { key: TSESTree.Node; computed: boolean }): string | undefined {
  return writtenName(key, computed);
}

export function accessedName({ property, computed }: TSESTree.MemberExpression): string | undefined {
  return writtenName(property, computed);
}

/** `a.b.c` as text, also where it is written `a?.b!['c']`. Empty for anything but such a path. */
export function dottedName(node: TSESTree.Node): string {
  let path = '';
  for (let part = node; ;) {
    if (part.type === 'Identifier') return part.name + path;
    if (part.type === 'ThisExpression') return `this${path}`;
    if (part.type === 'TSNonNullExpression' || part.type === 'ChainExpression') {
      part = part.expression;
    } else {
      if (part.type !== 'MemberExpression' || accessedName(part) === undefined) return '';
      path = `.${accessedName(part)}${path}`;
      part = part.object;
    }
  }
}
