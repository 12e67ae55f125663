// The kernel, the command line, the library and the threads that they start.
import { execFile } from 'node:child_process';
import { mkdir, readdir, rename } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { notePackages } from './notices.mjs';

const run = promisify(execFile);

export const nodeBundle = {
  bundle: true,
  platform: 'node',
  format: 'cjs',
  target: 'node18',
  outdir: 'dist/node',
  outExtension: { '.js': '.cjs' },
  // Every start of the command line reads and parses its bundles. Names are kept, for stack traces and profiles.
  minifyWhitespace: true,
  minifySyntax: true,
  // A real import() would start Node's loader of ES modules.
  supported: { 'dynamic-import': false },
  logLevel: 'warning',
  plugins: [notePackages],
};

/** Every src/engine file named NAME.thread.ts is a thread's entry, built to NAME.thread.cjs. */
async function threadEntries() {
  const files = await readdir('src/engine', { recursive: true });
  const threads = files.filter((file) => file.endsWith('.thread.ts'));
  return Object.fromEntries(threads.map((file) => [basename(file, '.ts'), join('src/engine', file)]));
}

async function runTool(script, args) {
  await run(process.execPath, [join('node_modules', script), ...args.flatMap((arg) => arg.split(' '))]);
}

function buildKernel() {
  return runTool('assemblyscript/bin/asc.js', [
    'src/core/kernel/assembly/index.ts --outFile dist/node/kernel.wasm',
    '--enable simd --runtime stub --noAssert --initialMemory 1 --optimizeLevel 3 --shrinkLevel 0 --converge',
  ]);
}

/** The library's entry spells its types out, so its declarations need no other file. */
async function buildTypes() {
  await runTool('typescript/bin/tsc', [
    'src/library/index.ts --outDir dist/types',
    '--ignoreConfig --declaration --emitDeclarationOnly --noCheck --noResolve',
  ]);
  await rename('dist/types/index.d.ts', 'dist/types/index.d.cts');
}

/** Runs one search, so that the code cache holds the functions that a search calls. */
async function compileAhead() {
  const env = { ...process.env, MOTIFLENS_WRITE_CODE_CACHE: '1' };
  await run(process.execPath, ['dist/node/cli.cjs', 'locate', '-p', 'GAATTC', 'examples/lambda.fa'], { env });
}

export async function buildEngine() {
  await mkdir(nodeBundle.outdir, { recursive: true });
  const entryPoints = {
    cli: 'src/cli/launch.ts',
    commands: 'src/cli/main.ts',
    index: 'src/library/index.ts',
    ...(await threadEntries()),
  };
  await Promise.all([build({ ...nodeBundle, entryPoints }), buildKernel(), buildTypes()]);
  await compileAhead();
}
