import { groupBy } from '../basics/group-by.js';
import type { Attempt, Entry } from './brief.js';
import type { Examiner } from './examiner.js';
import type { Fault } from './fault.js';
import { search, type Finding, type Question, type Search } from './search.js';
import type { Suspects } from './suspects.js';

type Asked = Question & { fault: Fault };

/** One set of edits to leave out, which answers several questions. */
interface Probe {
  leftOut: Set<Entry>;
  kept: Set<Entry>;
  asked: Asked[];
}

/** Puts the questions that do not contradict each other together. */
function pack(questions: readonly Asked[]): Probe[] {
  const probes: Probe[] = [];
  for (const question of questions) {
    const { pool, kept } = question;
    const leftOut = pool.filter((entry) => kept !== pool && !kept.includes(entry));
    const fits = (one: Probe): boolean =>
      !leftOut.some((entry) => one.kept.has(entry)) && !kept.some((entry) => one.leftOut.has(entry));
    let probe = probes.find(fits);
    if (!probe) probes.push((probe = { leftOut: new Set(), kept: new Set(), asked: [] }));
    for (const entry of leftOut) probe.leftOut.add(entry);
    for (const entry of kept) probe.kept.add(entry);
    probe.asked.push(question);
  }
  return probes;
}

/** One round: all that copies can answer, or else one probe in place. */
function answer(examiner: Examiner, attempt: Attempt, questions: readonly Asked[]): Map<Asked, boolean> {
  const byCopy = groupBy(
    questions.filter(({ by }) => by === 'copy'),
    ({ fault }) => fault.file,
  );
  const probes = byCopy.size > 0 ? [...byCopy.values()].flatMap(pack) : pack(questions).slice(0, 1);
  const tasks = probes.flatMap(({ leftOut, asked }) => {
    const tried = new Map([...attempt].filter(([entry]) => !leftOut.has(entry)));
    const alike = groupBy(asked, ({ fault }) =>
      [fault.build.configFile, fault.build.isSecond, fault.file, fault.kind].join(),
    );
    return Array.from(alike.values(), (some) => ({ tried, asked: some, faults: some.map(({ fault }) => fault) }));
  });
  const answers = new Map<Asked, boolean>();
  for (const [build, inBuild] of groupBy(tasks, ({ faults }) => faults[0]!.build)) {
    const isWhole = inBuild.some(({ asked }) =>
      asked.some(({ by, fault }) => by === 'whole check' || fault.kind === 'cost'),
    );
    const shown = isWhole
      ? examiner.shownByCheck(build, inBuild)
      : examiner.shownBy(build, inBuild, byCopy.size > 0 ? attempt : undefined);
    inBuild.forEach(({ asked }, index) => asked.forEach((one) => answers.set(one, shown[index]!.includes(one.fault))));
  }
  return answers;
}

/** Runs a search for each fault, side by side. Once one is to blame, it does not wait for probes that take a program each. */
export function trace(
  examiner: Examiner,
  attempt: Attempt,
  faults: ReadonlyMap<Fault, Suspects>,
  { hasGuilty, mayStartRound }: { hasGuilty: boolean; mayStartRound: () => boolean },
): Map<Fault, Finding> {
  const findings = new Map<Fault, Finding>();
  const open = new Map<Fault, { steps: Search; asked: Asked[] }>();
  const advance = (fault: Fault, steps: Search, answers: boolean[]): void => {
    const { done, value } = steps.next(answers);
    if (!done) open.set(fault, { steps, asked: value.map((question) => ({ ...question, fault })) });
    else if (open.delete(fault)) findings.set(fault, value);
  };
  for (const [fault, suspects] of faults) advance(fault, search(fault.isOwn, suspects), []);
  while (open.size > 0) {
    const questions = [...open.values()].flatMap(({ asked }) => asked);
    const isDone = hasGuilty || [...findings.values()].some((finding) => typeof finding !== 'string');
    if ((isDone && questions.every(({ by }) => by !== 'copy')) || !mayStartRound()) break;
    const answers = answer(examiner, attempt, questions);
    for (const [fault, { steps, asked }] of open)
      if (answers.has(asked[0]!))
        advance(
          fault,
          steps,
          asked.map((one) => answers.get(one)!),
        );
  }
  return findings;
}
