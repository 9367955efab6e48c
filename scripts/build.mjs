import { rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import ts from 'typescript';

/** Emits the declarations of a file, and of all that those import. */
function emitDeclarations(entry) {
  const { options } = ts.getParsedCommandLineOfConfigFile('tsconfig.json', { noCheck: true }, ts.sys);
  const program = ts.createProgram([entry], options);
  const needed = new Set([path.resolve(entry)]);
  for (const file of needed) {
    const { diagnostics } = program.emit(program.getSourceFile(file), (output, text) => {
      ts.sys.writeFile(output, text);
      for (const { fileName } of ts.preProcessFile(text).importedFiles) {
        if (fileName.startsWith('.')) needed.add(path.resolve(path.dirname(file), fileName.replace(/\.js$/, '.ts')));
      }
    });
    if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  }
}

/** A config for each preset, which a project's `.oxlintrc.json` extends. */
async function writeOxlintConfigs() {
  const { configs, meta } = await import('../dist/index.js');
  for (const [name, { files, settings, rules }] of Object.entries(configs)) {
    const { onlyGains } = settings?.typefest ?? {};
    const config = {
      jsPlugins: [{ name: meta.namespace, specifier: '../index.js' }, ...(onlyGains ? ['./gains.js'] : [])],
      overrides: [{ files, rules: { ...rules, ...(onlyGains && { 'typefest-gains/only': 'error' }) } }],
    };
    writeFileSync(`dist/oxlint/${name.replace('/', '-')}.json`, `${JSON.stringify(config, undefined, 2)}\n`);
  }
}

rmSync('dist', { recursive: true, force: true });

// One bundle loads several times faster than a module for each rule.
await build({
  entryPoints: {
    index: 'src/index.ts',
    'typefest-migrate': 'src/migrate/main.ts',
    'oxlint/gains': 'src/oxlint-gains.ts',
  },
  outdir: 'dist',
  bundle: true,
  packages: 'external',
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
});

emitDeclarations('src/index.ts');
await writeOxlintConfigs();
