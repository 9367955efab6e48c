// Preloaded into a measured process.
import { appendFileSync } from 'node:fs';

process.on('exit', () => appendFileSync(process.env.USAGE_LOG, `${JSON.stringify(process.resourceUsage())}\n`));
