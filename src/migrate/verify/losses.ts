import { groupBy } from '../../basics/group-by.js';
import { contains, type Range } from '../../basics/ranges.js';
import type { Compilation } from '../../compiler/edited-program.js';
import type { Texts } from '../../compiler/projects/programs.js';
import type { Project } from '../../compiler/projects/tsconfig.js';
import { checkWithin } from '../../compiler/time-limit.js';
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

const unprovenByFile = ({ applied }: Draft): Map<string, Candidate[]> =>
  groupBy(
    applied.filter((candidate) => !isProven(candidate)),
    ({ file }) => file,
  );

/** Finds the rewrites that compile, but turn a value of their file into `any` or `never`. */
export class LossFinder {
  /** The text of each file when it was last looked at. */
  readonly #examined = new Map<string, string>();
  /** What that showed, until it is traced. */
  readonly #noted = new Map<string, Loss[]>();

  constructor(private readonly checker: Checker) {}

  /** Notes the weak values of the files that have changed. That costs least just after a check of the project. */
  lookAt(draft: Draft, project?: Project): void {
    const fresh = [...unprovenByFile(draft)].filter(
      ([file, [first]]) =>
        this.#examined.get(file) !== draft.texts.get(file) && (!project || first!.owner!.project === project),
    );
    const byProject = groupBy(fresh, ([, [first]]) => first!.owner!.project);
    for (const [file, candidates] of [...byProject.values()].flat()) {
      this.#examined.set(file, draft.texts.get(file)!);
      this.#noted.set(file, this.#weakIn(draft, candidates[0]!, candidates.flatMap(reachOf)));
    }
  }

  /** Those to blame for the noted losses that the draft still has. */
  guiltyIn(draft: Draft): Map<Candidate, NewError> {
    const candidatesIn = unprovenByFile(draft);
    const anyIn = (file: string): Candidate => candidatesIn.get(file)![0]!;
    const stillWeak = (version: Draft, some: readonly Loss[]): Loss[] =>
      [...groupBy(some, ({ file }) => file)].flatMap(([file, inFile]) => {
        if (version === draft && this.#examined.get(file) === draft.texts.get(file)) return inFile;
        const wanted = new Set(inFile.map(identityOf));
        const ranges = inFile.map(({ end }): Range => [end - 1, end]);
        return this.#weakIn(version, anyIn(file), ranges).filter((loss) => wanted.has(identityOf(loss)));
      });
    const noted = [...this.#noted.values()].flat().filter(({ file }) => candidatesIn.has(file));
    this.#noted.clear();
    return new Map(
      [...groupBy(noted, ({ file }) => anyIn(file).owner!.project)].flatMap(([project, weak]) => {
        const losses = weak.filter((value) => isLoss(this.#compile(this.checker.base, anyIn(value.file)), value));
        const guilty = this.#blame(draft, stillWeak(draft, losses), candidatesIn, stillWeak);
        return [...guilty].map(([candidate, loss]) => [candidate, errorOf(loss, project)] as const);
      }),
    );
  }

  /** The file of the candidate. */
  #compile(texts: Texts, { owner }: Candidate): Compilation {
    const program = this.checker.compiler.programs.questioned(owner!.project, texts);
    this.checker.listener.onValues(owner!.name);
    return { program, sourceFile: program.getSourceFile(owner!.name)! };
  }

  /** A file whose types run away is passed over, and left to the check that follows. */
  #weakIn({ texts, positions }: Draft, inFile: Candidate, ranges: readonly Range[]): Loss[] {
    const { file } = inFile;
    const map = positions.get(file);
    if (!map) return [];
    const compilation = this.#compile(texts, inFile);
    const values = checkWithin(compilation.program, MOST_MILLISECONDS_A_FILE, () =>
      weakValuesIn(compilation, map, ranges),
    );
    if (values) return values.map((value) => ({ ...value, file }));
    this.checker.compiler.programs.forgetLatest();
    this.#examined.delete(file);
    return [];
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
