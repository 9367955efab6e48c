import { groupBy } from '../../basics/group-by.js';
import { contains } from '../../basics/ranges.js';
import { runWithin } from '../../basics/run-within.js';
import type { Compilation } from '../../compiler/edited-program.js';
import type { Texts } from '../../compiler/projects/programs.js';
import type { Project } from '../../compiler/projects/tsconfig.js';
import { blame } from '../../fixes/trial/blame.js';
import { isLoss, weakValuesIn, type WeakValue } from '../../fixes/trial/losses.js';
import { lossText } from '../../fixes/trial/wording.js';
import type { Checker, NewError } from './checker.js';
import { isProven, type Candidate, type Draft } from './draft.js';

/** No error of the compiler has this code. */
export const LOSS_CODE = 1;

const MOST_MILLISECONDS_A_FILE = 60_000;

interface Loss extends WeakValue {
  file: string;
}

const identityOf = ({ file, weakness, end }: Loss): string => [file, weakness, end].join('\n');

/** Finds the rewrites that compile, but turn a value of their file into `any` or `never`. */
export class LossFinder {
  /** The text of each file when it was last looked at. */
  readonly #examined = new Map<string, string>();

  constructor(private readonly checker: Checker) {}

  /** A file whose types run away is passed over, and left to the check that follows. */
  guiltyIn(draft: Draft): Map<Candidate, NewError> {
    const { compiler, base } = this.checker;
    const isFresh = (file: string): boolean => this.#examined.get(file) !== draft.texts.get(file);
    const open = draft.applied.filter((candidate) => !isProven(candidate) && isFresh(candidate.file));
    for (const { file } of open) this.#examined.set(file, draft.texts.get(file)!);
    const byProject = groupBy(open, ({ owner }) => owner!.project);
    return new Map(
      [...byProject].flatMap(([project, candidates]) => {
        const inFile = groupBy(candidates, ({ file }) => file);
        const files = [...inFile.keys()];
        const onFile = this.checker.onCheck();
        const compile = (texts: Texts, file: string): Compilation => {
          onFile(project, files.indexOf(file), files.length);
          const program = compiler.programs.questioned(project, texts);
          // Nodes know their parents only once they are bound.
          program.getTypeChecker();
          return { program, sourceFile: program.getSourceFile(inFile.get(file)![0]!.owner!.name)! };
        };
        const weakIn = ({ texts, positions }: Draft, file: string, only?: readonly Loss[]): Loss[] => {
          const ranges = only?.map(({ end }) => [end - 1, end] as const) ?? inFile.get(file)!.flatMap(reachOf);
          const map = positions.get(file);
          if (!map) return [];
          const compilation = compile(texts, file);
          const values = runWithin(MOST_MILLISECONDS_A_FILE, () => weakValuesIn(compilation, map, ranges));
          if (values) return values.map((value) => ({ ...value, file }));
          compiler.programs.forgetLatest();
          this.#examined.delete(file);
          return [];
        };
        const weak = files.flatMap((file) => weakIn(draft, file));
        const losses = weak.filter((value) => isLoss(compile(base, value.file), value));
        const guilty = this.#blame(draft, losses, inFile, (other, some) =>
          [...groupBy(some, ({ file }) => file)].flatMap(([file, only]) => weakIn(other, file, only)),
        );
        return [...guilty].map(([candidate, loss]) => [candidate, errorOf(loss, project)] as const);
      }),
    );
  }

  #blame(
    { applied }: Draft,
    losses: readonly Loss[],
    candidatesIn: ReadonlyMap<string, Candidate[]>,
    weakAmong: (draft: Draft, losses: readonly Loss[]) => Loss[],
  ): Map<Candidate, Loss> {
    const guilty = new Map<Candidate, Loss>();
    const suspectsOf = new Map<Loss, Candidate[]>();
    for (const loss of losses) {
      const suspects = candidatesIn
        .get(loss.file)!
        .filter((candidate) => reachOf(candidate).some((range) => contains(range, [loss.end - 1, loss.end])));
      if (suspects.length > 1) suspectsOf.set(loss, suspects);
      else if (suspects[0] && !guilty.has(suspects[0])) guilty.set(suspects[0], loss);
    }
    if (suspectsOf.size === 0) return guilty;
    const found = blame(suspectsOf, (leftOut, some) => {
      const rest = this.checker.draft(applied.filter((candidate) => !leftOut.has(candidate)));
      const remaining = new Set(weakAmong(rest, some).map(identityOf));
      return new Set(some.filter((loss) => remaining.has(identityOf(loss))));
    });
    // A loss that has not been traced yet is met again.
    if (found.guilty.size > 0) for (const { file } of suspectsOf.keys()) this.#examined.delete(file);
    return new Map([...found.guilty, ...guilty]);
  }
}

const reachOf = ({ finding }: Candidate): Candidate['finding']['reach'] => finding.reach;

function errorOf(loss: Loss, project: Project): NewError {
  const [file, position] = [loss.file, loss.end - 1];
  return {
    file,
    position,
    code: LOSS_CODE,
    message: `${lossText(loss.text, loss.weakness)}.`,
    identity: identityOf(loss),
    excerpt: loss.text,
    inImport: undefined,
    isFromStatement: true,
    isReworded: false,
    project,
    spot: { project, file, position },
  };
}
