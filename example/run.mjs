// Shows what `eslint --fix` would do to the example, without writing anything.
import { ESLint } from 'eslint';

const lint = (fix) => new ESLint({ cwd: import.meta.dirname, fix }).lintFiles('src');
const formatter = await new ESLint().loadFormatter();

console.log(`Reports:\n${await formatter.format(await lint(false))}`);
const fixed = await lint(true);
for (const { output } of fixed) console.log(`After --fix:\n\n${output}`);
console.log(`Left for you to decide:\n${await formatter.format(fixed)}`);
