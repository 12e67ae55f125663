// npm run bench [-- ID...]. Prints Markdown tables, and fails if hits differ from a peer's or a target is missed.
import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';
import { benchAnnotation } from './annotation.mjs';
import { benchApp } from './app.mjs';
import { dataFile, FOLDER } from './data.mjs';
import { PEER_JOBS, SCALING_JOBS } from './jobs.mjs';
import { measure } from './measure.mjs';
import { differences } from './peers.mjs';

const ids = [...PEER_JOBS, ...SCALING_JOBS].map(({ id }) => id).concat('app', 'annotation');
const asked = process.argv.slice(2);
if (asked.some((id) => !ids.includes(id))) {
  console.error(`The jobs are: ${ids.join(' ')}`);
  process.exit(2);
}
const isAsked = (id) => asked.length === 0 || asked.includes(id);

const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`);
const cost = ({ seconds, megabytes }) => `${seconds.toFixed(2)} s, ${Math.round(megabytes)} MB`;

function printHeader(...cells) {
  console.log();
  printRow(...cells);
  printRow(...cells.map(() => '---'));
}

function verdict(met, target) {
  if (!met) process.exitCode = 1;
  return met ? target : `MISSED: ${target}`;
}

function printLimit(what, value, limit, unit) {
  const shown = value === null ? 'not measured' : `${Number(value.toPrecision(value < 1000 ? 3 : 4))} ${unit}`;
  printRow(what, shown, verdict(value !== null && value <= limit, `${limit} ${unit}`));
}

function versionOf(command, ...args) {
  const { stdout, stderr } = spawnSync(command, args, { encoding: 'utf8' });
  return `${command} ${/\d+(\.\d+)+/.exec(stdout + stderr)?.[0] ?? 'missing'}`;
}

const versions = [versionOf('seqkit', 'version'), versionOf('fuzznuc', '-version'), versionOf('patman', '--version')];
console.log(`${cpus().length} cores of ${cpus()[0].model}; Node ${process.versions.node}; ${versions.join(', ')}`);

const peerJobs = PEER_JOBS.filter(({ id }) => isAsked(id));
if (peerJobs.length > 0) printHeader('Job', 'Hits', 'MotifLens', 'Peer', 'Times faster', 'Target');
for (const { job, tools, faster, megabytes } of peerJobs) {
  const [ours, peer] = measure(tools());
  const ratio = peer.seconds / ours.seconds;
  const differing = differences(ours.hits, peer.hits);
  const targets = [
    faster && verdict(ratio >= faster, `${faster}×`),
    megabytes && verdict(ours.megabytes < megabytes, `under ${megabytes} MB`),
    differing.length > 0 && verdict(false, `the same hits (${differing.length} differ; ${differing[0]})`),
  ];
  printRow(
    job,
    ours.hits.length.toLocaleString('en'),
    cost(ours),
    `${peer.name} ${cost(peer)}`,
    ratio.toFixed(1),
    targets.filter(Boolean).join(', '),
  );
}

const scalingJobs = SCALING_JOBS.filter(({ id }) => isAsked(id));
if (scalingJobs.length > 0) printHeader('Exact 20-mer', 'First', 'Second', 'Times as long', 'Target');
for (const { job, tools, hitRatio, slower } of scalingJobs) {
  const [first, second] = measure(tools());
  const ratio = second.seconds / first.seconds;
  const targets = [
    slower && verdict(ratio <= slower, `${slower}× at most`),
    hitRatio && second.hits.length !== first.hits.length * hitRatio && verdict(false, `${hitRatio}× the hits`),
  ];
  printRow(job, cost(first), cost(second), ratio.toFixed(1), targets.filter(Boolean).join(', '));
}

if (isAsked('app')) {
  const { electron, openMs, bytesPerBase, exact, inexact, typedMs, cancelMs, stalls } = await benchApp(
    dataFile('human-size.fa'),
  );
  printHeader(`In the app (Electron ${electron}), on human-size`, 'Measured', 'Target');
  printLimit('Open', openMs, 3000, 'ms');
  printLimit('Memory above the idle app', bytesPerBase, 0.45, 'byte a base');
  printLimit('Exact 20-mer: key press to first hits', exact.firstHitsMs, 100, 'ms');
  printLimit(`Exact 20-mer: to the final count (${exact.hits.toLocaleString('en')})`, exact.finalMs, 400, 'ms');
  printLimit('3 mismatches: key press to first hits', inexact.firstHitsMs, 100, 'ms');
  printLimit(`3 mismatches: to the final count (${inexact.hits.toLocaleString('en')})`, inexact.finalMs, 1000, 'ms');
  printLimit('Exact 20-mer typed letter by letter: last key to the final count', typedMs, 400, 'ms');
  printLimit('Cancel', cancelMs, 100, 'ms');
  printLimit(`Longest stall of the main process (${stalls.main.during})`, stalls.main.ms, 50, 'ms');
  printLimit(`Longest stall of the window (${stalls.window.during})`, stalls.window.ms, 50, 'ms');
}

if (isAsked('annotation')) {
  const { features, loadSeconds, peakBytes, labelsPerSecond } = await benchAnnotation(FOLDER);
  printHeader(`Annotation of ${features.toLocaleString('en')} features`, 'Measured', 'Target');
  printLimit('Load', loadSeconds, 10, 's');
  printLimit('Peak memory', peakBytes / 1e6, 500, 'MB');
  printRow('Hits labelled', `${(labelsPerSecond / 1e6).toFixed(1)} million a second`, '');
}
