import type { TSESTree } from '@typescript-eslint/utils';
import { loadParser } from '../../compiler/parser.js';

/** Functions that take any number of configs, or one list of them, and keep their meaning. */
const TAKES_CONFIGS = /^(?:defineConfig|defineConfigWithVueTs|defineFlatConfig|withNuxt|\w+\.config)$/;

export interface ConfigSyntax {
  program: TSESTree.Program & { tokens: TSESTree.Token[]; comments: TSESTree.Comment[] };
  /** The array or the call that lists the configs. */
  list: TSESTree.ArrayExpression | TSESTree.CallExpression;
  isCommonJs: boolean;
}

function exportedBy(statement: TSESTree.Node, text: string): TSESTree.Node | undefined {
  if (statement.type === 'ExportDefaultDeclaration') return statement.declaration;
  if (statement.type !== 'ExpressionStatement' || statement.expression.type !== 'AssignmentExpression')
    return undefined;
  const { left, right } = statement.expression;
  return text.slice(...left.range) === 'module.exports' ? right : undefined;
}

function listIn(
  node: TSESTree.Node,
  text: string,
  constants: Map<string, TSESTree.Node>,
): ConfigSyntax['list'] | undefined {
  switch (node.type) {
    case 'ArrayExpression':
      return node;
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
      return listIn(node.expression, text, constants);
    case 'Identifier': {
      const value = constants.get(node.name);
      constants.delete(node.name);
      return value && listIn(value, text, constants);
    }
    case 'CallExpression': {
      if (!TAKES_CONFIGS.test(text.slice(...node.callee.range))) return undefined;
      const [first, second] = node.arguments;
      return first?.type === 'ArrayExpression' && !second ? first : node;
    }
    default:
      return undefined;
  }
}

/** Nothing unless the file plainly exports one list of configs. */
export function readConfigSyntax(text: string, filePath: string): ConfigSyntax | undefined {
  let program: ConfigSyntax['program'];
  try {
    const parser = loadParser() as { parse: (text: string, options: object) => unknown };
    program = parser.parse(text, { filePath, range: true, tokens: true, comment: true }) as typeof program;
  } catch {
    return undefined;
  }
  const constants = new Map(
    program.body
      .flatMap((node) => (node.type === 'VariableDeclaration' && node.kind === 'const' ? node.declarations : []))
      .flatMap(({ id, init }) => (id.type === 'Identifier' && init ? [[id.name, init] as const] : [])),
  );
  const [exporter, another] = program.body.filter((statement) => exportedBy(statement, text));
  const list = exporter && !another ? listIn(exportedBy(exporter, text)!, text, constants) : undefined;
  return list && { program, list, isCommonJs: exporter!.type === 'ExpressionStatement' };
}
