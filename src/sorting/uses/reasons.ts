import path from 'node:path';
import type { TSESTree } from '@typescript-eslint/utils';
import { changesBehaviour, needsCompiler, type Verdict } from '../../fixes/verdict.js';
import type { LintedFile } from '../../source/linted-file.js';
import { printable } from '../labels.js';
import { Rank, type Use } from './leads.js';

function firstLineAround({ sourceCode }: LintedFile, node: TSESTree.Node): string {
  const parent = node.parent ?? node;
  const shown = parent.type === 'JSXExpressionContainer' ? parent.parent : parent;
  return /.*/.exec(sourceCode.getText(shown))![0];
}

/** Why a use stands in the way of sorting a literal of the linted file. */
export function verdictAgainst(linted: LintedFile, { rank, file, node, name }: Use): Verdict {
  if (rank === Rank.withheld) return needsCompiler('other files may read the order; lint without `--fix` to see which');
  if (rank === Rank.inTemplate) return changesBehaviour('a template can read it, and may depend on the order');
  const { line } = node.loc.start;
  const where = file === linted ? `on line ${line}` : `in ${printable(path.basename(file.path))}:${line}`;
  const what = printable(name || firstLineAround(file, node));
  return changesBehaviour(`\`${what}\` ${where} ${rank === Rank.unseen ? 'may depend on' : 'reads'} the order`);
}
