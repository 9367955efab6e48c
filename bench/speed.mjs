// Runs our rules and the peers' in turn, each in a fresh process, and prints medians of ratios.
import { parseArgs } from 'node:util';
import peer from 'eslint-plugin-typefest';
import { timeChainBuild, timeChainMigration } from './support/chain.mjs';
import { copyCodebase } from './support/codebases.mjs';
import { measureEditorDelay, timeCommand } from './support/commands.mjs';
import { measureGrowth, measureRelints } from './support/growth.mjs';
import { measurePatterns } from './support/patterns.mjs';
import { lint, runWorker } from './support/processes.mjs';
import { median, printTable } from './support/table.mjs';

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '5' } },
});
const rounds = Number(flags.rounds);
if (!Number.isInteger(rounds) || rounds < 1) throw new Error('--rounds takes a whole number from 1 up.');

const PEER_RULES = Object.keys(peer.configs.all.rules);

function compare(task, target, pairs) {
  const ratios = pairs.map(([ours, theirs]) => ours / theirs);
  return {
    task,
    ours: `${Math.round(median(pairs.map(([ours]) => ours)))} ms`,
    peer: `${Math.round(median(pairs.map(([, theirs]) => theirs)))} ms`,
    ratio: median(ratios).toFixed(2),
    range: `${Math.min(...ratios).toFixed(2)} to ${Math.max(...ratios).toFixed(2)}`,
    target,
  };
}

function race(task, target, measureOurs, measurePeer) {
  const pairs = Array.from({ length: rounds }, () => [measureOurs(), measurePeer()]);
  return compare(task, target, pairs);
}

const RUNS = [
  { flags: [], linter: 'eslint', engine: 'parser', target: 1 },
  { flags: [], linter: 'eslint', engine: 'native', target: 0.7 },
  { flags: [], linter: 'oxlint', engine: 'native', target: 0.4 },
  { flags: ['-f', 'unix'], linter: 'oxlint', engine: 'native', target: 0.5 },
  { flags: ['--fix'], linter: 'eslint', engine: 'parser', target: 1 },
  { flags: ['--fix'], linter: 'eslint', engine: 'native', target: 0.5 },
  { flags: ['--fix'], linter: 'oxlint', engine: 'native', target: 0.4 },
];

/** Each of ours against the peer under ESLint. */
function raceCommands() {
  const rows = [[], ['--fix']].flatMap((peerFlags) => {
    const ours = RUNS.filter(({ flags }) => flags.includes('--fix') === peerFlags.includes('--fix'));
    const runs = Array.from({ length: rounds }, () => ({
      peer: timeCommand({ side: 'peer' }, PEER_RULES, peerFlags),
      ours: ours.map(({ linter, engine, flags }) => timeCommand({ side: 'ours', linter, engine }, PEER_RULES, flags)),
    }));
    return ours.map(({ linter, engine, flags, target }, index) =>
      compare(
        `${[linter, ...flags].join(' ')}, ${engine} engine`,
        target,
        runs.map((run) => [run.ours[index], run.peer]),
      ),
    );
  });
  printTable(rows);
}

function raceRules() {
  const zod = copyCodebase('zod', 'speed');
  const rules = PEER_RULES;
  const profiles = [];
  const measure = (side) => () => {
    const { ruleMs, totalRuleMs } = lint(zod, { side, rules });
    if (side === 'ours') profiles.push(ruleMs);
    return totalRuleMs;
  };
  printTable([race(`the peer's ${rules.length} rules`, 0.5, measure('ours'), measure('peer'))]);
  const slowest = rules.map((rule) => ({
    'our slowest rules': rule,
    ms: Math.round(median(profiles.map((profile) => profile[rule] ?? 0))),
  }));
  printTable(slowest.sort((a, b) => b.ms - a.ms).slice(0, 8));
}

/** How much of the rules' time is spent inside TypeScript's checker. */
function profileChecker() {
  const zod = copyCodebase('zod', 'speed');
  const jobs = [
    ["ours, the peer's rules", { side: 'ours', rules: PEER_RULES }],
    ['the peer', { side: 'peer', rules: PEER_RULES }],
    ['ours, sort-keys', { side: 'ours', rules: ['typefest/sort-keys'] }],
  ];
  const runs = Array.from({ length: rounds }, () => jobs.map(([, job]) => lint(zod, { ...job, timesChecker: true })));
  printTable(
    jobs.map(([name], index) => {
      const middle = (read) => `${Math.round(median(runs.map((round) => read(round[index]))))} ms`;
      return {
        rules: name,
        'in the checker': middle((run) => run.checkerMs),
        'its slowest call': middle((run) => run.slowestCheckerCallMs),
        'all the rest': middle((run) => run.totalRuleMs - run.checkerMs),
      };
    }),
  );
}

function raceSorting() {
  const zod = copyCodebase('zod', 'speed');
  const measure = (side, rule, types) => () => lint(zod, { side, rules: [rule], types }).totalRuleMs;
  printTable(
    [false, true].map((types) =>
      race(
        `sort-keys, ${types ? 'with' : 'without'} types`,
        types ? 3 : 0.5,
        measure('ours', 'typefest/sort-keys', types),
        measure('perfectionist', 'perfectionist/sort-objects', types),
      ),
    ),
  );
}

function raceImport() {
  const measure = (side) => () => runWorker('import-worker.mjs', { side }).ms;
  printTable([race('importing the plugin', 0.1, measure('ours'), measure('peer'))]);
}

const PARTS = {
  commands: raceCommands,
  chain: () => printTable([race('typefest-migrate against tsc -b', 6, timeChainMigration, timeChainBuild)]),
  editor: () => printTable(measureEditorDelay(PEER_RULES)),
  'cast-editor': () =>
    printTable(measureEditorDelay(['typefest/no-needless-cast', 'typefest/prefer-annotation-over-cast'], false)),
  rules: raceRules,
  checker: profileChecker,
  sorting: raceSorting,
  import: raceImport,
  patterns: () => printTable(measurePatterns(rounds)),
  growth: () => printTable(measureGrowth(Math.min(rounds, 3))),
  relints: () => printTable(measureRelints()),
};
for (const part of positionals.length > 0 ? positionals : Object.keys(PARTS)) {
  if (!Object.hasOwn(PARTS, part))
    throw new Error(`Unknown part ${part}. Choose from ${Object.keys(PARTS).join(', ')}.`);
  PARTS[part]();
}
