import type { Range } from '../basics/ranges.js';
import type { ImportBinding, ImportLayout, ImportStatement, NewImport, Rewrite, BlockSource } from './rewrite.js';
import type { TextEdit } from '../basics/text-edit.js';

/** Local names of the imports that nothing uses once these rewrites are applied. */
export function orphanedImports({ statements }: ImportLayout, rewrites: readonly Rewrite[]): Set<string> {
  const dropped = new Map<string, number>();
  for (const name of rewrites.flatMap((rewrite) => rewrite.droppedImportUses)) {
    dropped.set(name, (dropped.get(name) ?? 0) + 1);
  }
  if (dropped.size === 0) return new Set();
  for (const name of rewrites.flatMap((rewrite) => rewrite.reusedImports)) dropped.delete(name);
  const orphans = statements
    .flatMap((statement) => (statement.isLocked ? [] : statement.bindings))
    .filter(({ localName, useCount }) => (dropped.get(localName) ?? -1) >= useCount);
  return new Set(orphans.map((binding) => binding.localName));
}

const isTypePackage = (source: string): boolean => source === 'type-fest';

function specifierText({ name, localName }: NewImport): string {
  return name === localName ? name : `${name} as ${localName}`;
}

function compareSpecifiers(a: string, b: string): number {
  const [left, right] = [a, b].map((text) => text.replace(/^type\s+/, '').toLowerCase());
  return left! < right! ? -1 : Number(left! > right!);
}

function canJoin(statement: ImportStatement): boolean {
  return (
    !statement.isLocked && statement.braces !== undefined && (isTypePackage(statement.source) || !statement.isTypeOnly)
  );
}

/** Writes the names between the braces anew, in the layout they had. */
function relist({ text, imports }: BlockSource, statement: ImportStatement, names: string[]): TextEdit {
  const [open, close] = statement.braces!;
  const named = statement.bindings.filter((binding) => binding.isNamed);
  const opening = named[0] ? text.slice(open + 1, named[0].range[0]) : imports.style.braceSpace;
  const closing = named[0] ? text.slice(named.at(-1)!.range[1], close - 1) : imports.style.braceSpace;
  const separator = opening.includes('\n') ? `,${opening}` : ', ';
  return { range: [open + 1, close - 1], text: opening + names.join(separator) + closing };
}

function editNames(
  source: BlockSource,
  statement: ImportStatement,
  gone: ImportBinding[],
  added: string[],
): TextEdit[] {
  const [open, close] = statement.braces!;
  if (statement.comments.length > 0) {
    // Only the names and their commas are touched, so each comment stays on its line.
    const removals = gone.flatMap(({ range, comma }): Range[] => (comma ? [range, [comma, comma + 1]] : [range]));
    const insertion: TextEdit = { range: [open + 1, open + 1], text: added.map((name) => ` ${name},`).join('') };
    return [insertion, ...removals.map((range) => ({ range, text: '' }))];
  }
  const kept = statement.bindings
    .filter((binding) => binding.isNamed && !gone.includes(binding))
    .map(({ range }) => source.text.slice(...range));
  const names = [...kept, ...added];
  if (names.length === 0) return [{ range: [statement.bindings[0]!.range[1], close], text: '' }];
  const wasSorted = kept.every((name, index) => index === 0 || compareSpecifiers(kept[index - 1]!, name) <= 0);
  return [relist(source, statement, wasSorted ? names.sort(compareSpecifiers) : names)];
}

/** Takes out a statement, with its line if nothing else stands there, and puts `lines` in its place. */
function replaceStatement({ text, imports }: BlockSource, statement: ImportStatement, lines: string[]): TextEdit {
  const [start, end] = statement.range;
  const { lineEnd, semicolon } = imports.style;
  const lineStart = start === 0 ? 0 : text.lastIndexOf('\n', start - 1) + 1;
  const indent = /^[ \t]*/.exec(text.slice(lineStart, start))![0];
  const restOfLine = /^[ \t]*(?:\r?\n|$)/.exec(text.slice(end, end + 200))?.[0];
  const terminator = restOfLine === undefined && text[end - 1] === ';' ? ';' : semicolon;
  const written = [...statement.comments, ...lines.map((line) => line + terminator)].join(lineEnd + indent);
  if (written === '' && restOfLine !== undefined && lineStart + indent.length === start) {
    return { range: [lineStart, end + restOfLine.length], text: '' };
  }
  const endsInComment = lines.length === 0 && statement.comments.length > 0 && restOfLine === undefined;
  return { range: statement.range, text: endsInComment ? written + lineEnd : written };
}

/** The changes to the file's imports that go with a set of rewrites. */
export function importEdits(source: BlockSource, rewrites: readonly Rewrite[]): TextEdit[] {
  const { statements, slot, style, moduleMarker } = source.imports;
  const orphans = orphanedImports(source.imports, rewrites);
  const wanted = new Map<string, Set<string>>();
  for (const newImport of rewrites.flatMap((rewrite) => rewrite.newImports)) {
    wanted.set(
      newImport.packageName,
      (wanted.get(newImport.packageName) ?? new Set<string>()).add(specifierText(newImport)),
    );
  }
  if (orphans.size === 0 && wanted.size === 0) return [];

  const edits: TextEdit[] = [];
  const emptied: ImportStatement[] = [];
  for (const statement of statements) {
    const joining = canJoin(statement) ? [...(wanted.get(statement.source) ?? [])].sort(compareSpecifiers) : [];
    if (joining.length > 0) wanted.delete(statement.source);
    const modifier = isTypePackage(statement.source) && !statement.isTypeOnly ? 'type ' : '';
    const gone = statement.bindings.filter((binding) => orphans.has(binding.localName));
    const goneNames = gone.filter((binding) => binding.isNamed);
    if (joining.length === 0 && gone.length > 0 && gone.length === statement.bindings.length) {
      if (statement.runsModule) edits.push(replaceStatement(source, statement, [`import ${statement.sourceText}`]));
      else emptied.push(statement);
    } else if (joining.length > 0 || goneNames.length > 0) {
      edits.push(
        ...editNames(
          source,
          statement,
          goneNames,
          joining.map((name) => modifier + name),
        ),
      );
    }
  }

  const { quote, braceSpace, semicolon, lineEnd } = style;
  const lines = [...wanted.keys()].sort().map((packageName) => {
    const names = [...wanted.get(packageName)!].sort(compareSpecifiers).join(', ');
    const keyword = isTypePackage(packageName) ? 'import type' : 'import';
    return `${keyword} {${braceSpace}${names}${braceSpace}} from ${quote}${packageName}${quote}`;
  });
  if (lines.length === 0 && emptied.length === statements.length && moduleMarker) lines.push(moduleMarker);

  const removals = emptied.map((statement) => replaceStatement(source, statement, []));
  const inTheSlot = removals.findIndex(({ range }) => range[0] <= slot.position && slot.position <= range[1]);
  if (lines.length > 0 && inTheSlot >= 0) {
    removals[inTheSlot] = replaceStatement(source, emptied[inTheSlot]!, lines);
  } else if (lines.length > 0) {
    const text = slot.before + lines.join(semicolon + lineEnd + slot.indent) + slot.after;
    edits.push({ range: [slot.position, slot.position], text });
  }
  return [...edits, ...removals];
}
