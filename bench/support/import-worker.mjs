import '@typescript-eslint/parser';
import 'eslint';
import { PLUGINS } from './plugins.mjs';

const { side } = JSON.parse(process.argv[2]);
const start = performance.now();
await import(PLUGINS[side]);
console.log(JSON.stringify({ ms: performance.now() - start }));
