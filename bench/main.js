// Measures each speed target, and prints a table. Progress goes to standard error.
import fs from 'node:fs';
import os from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { Project, pngCost, seconds, sitelift } from './product.js';
import { serveSite } from './site.js';
import { baseline, executablePath, floor, startBrowser, viewport } from './yardsticks.js';

const USAGE = `Usage: ./benchmark [--pages N] [PART...]
Measures Sitelift against its speed targets. Run it on an otherwise idle machine.

  --pages N   how many pages to analyse, from 4 up (default 40)
  PART        any of: yardsticks sizes png offline rerun launcher reports scaling (default: all)

It exits with 1 if a target is missed.

Example:
  ./benchmark --pages 100 yardsticks`;
const BASELINE_PAGES = 5;
const PNG_PAGES = 8;
const LARGE_SITE = 10_000;

/** @type {string[]} */
const rows = [];

/** @type {(what: string, figure: string, target?: string, holds?: boolean) => void} */
function note(what, figure, target = '', holds = true) {
  rows.push(`| ${what} | ${figure} | ${target}${holds ? '' : ' (missed)'} |`);
  console.error(rows.at(-1));
  if (!holds) process.exitCode = 1;
}

/** @typedef {{ project: Project, fresh: number, lean: Project, leanFresh: number, count: number, urls: (count: number) => string[], scratch: string }} Setting */

/** @type {Record<string, (setting: Setting) => Promise<void>>} */
const PARTS = {
  async yardsticks({ fresh, leanFresh, count, urls }) {
    const least = await seconds(() => floor(urls(count)));
    // The baseline starts a browser for each page, so a few pages tell its time for all.
    const sample = urls(Math.min(count, BASELINE_PAGES));
    let plain = 0;
    for (const url of sample) plain += ((await seconds(() => baseline(url))) * count) / sample.length;
    note('against the baseline', `${(plain / fresh).toFixed(2)} times as fast (${plain.toFixed(0)} s)`, 'at least 3', plain / fresh >= 3);
    note('against the floor', `${(fresh / least).toFixed(2)} times its time (${least.toFixed(1)} s)`, 'at most 1.6', fresh / least <= 1.6);
    note('lean, against the floor', `${(leanFresh / least).toFixed(2)} times its time`, 'at most 1.2', leanFresh / least <= 1.2);
  },

  async sizes({ project, lean }) {
    const [ofFull, ofLean] = [await project.sizes(), await lean.sizes()];
    note('a page, full', `${ofFull.stored.toFixed(1)} MB`);
    note('a page, lean', `${ofLean.stored.toFixed(2)} MB`, 'at most 1.5', ofLean.stored <= 1.5);
    note('a page in the zip, full', `${ofFull.zipped.toFixed(2)} MB`, 'at most 0.8', ofFull.zipped <= 0.8);
    note('a page in the zip, lean', `${ofLean.zipped.toFixed(2)} MB`, 'at most 0.8', ofLean.zipped <= 0.8);
  },

  async png({ project }) {
    const pictures = project.config().pages.slice(0, PNG_PAGES).map(({ slug }) => join(project.pages, slug, '01_clean.png'));
    for (const [job, cost] of pngCost(pictures)) note(`a page's PNG: ${job}`, cost);
  },

  async offline({ project, fresh }) {
    const moment = Date.now();
    project.configure({ detection: { rules: [{ selector: '#offer', type: 'banner' }] } });
    const took = (await project.run(['analyze-page', '--all', '--offline'])).seconds;
    const touched = project.writtenSince(moment).filter((name) => name.endsWith('02_annotated.png')).length;
    const figure = `${(fresh / took).toFixed(1)} times as fast as afresh (${took.toFixed(2)} s, ${touched} redrawn)`;
    note('`--offline` after a new rule', figure, 'at least 20', touched > 0 && fresh / took >= 20);
  },

  async rerun({ urls, scratch }) {
    const project = new Project(join(scratch, 'whole-job'));
    const words = ['run', urls(1)[0], '--max-pages', '4'];
    await project.run(words);
    const moment = Date.now();
    const again = await project.run(words);
    const written = project.writtenSince(moment).length;
    const figure = `${/\d+ recorded/.exec(again.said)}, ${written} files of pages written (${again.seconds.toFixed(1)} s)`;
    note('a second `run`', figure, 'none', written === 0 && figure.startsWith('0 '));
  },

  async launcher({ project }) {
    for (const words of [['--help'], ['status', '--project', project.folder]]) {
      const times = [];
      for (let i = 0; i < 5; i++) times.push((await sitelift(words)).seconds);
      const median = times.sort((one, other) => one - other)[2];
      note(`\`${words[0]}\``, `${median.toFixed(2)} s`, 'under 1 s', median < 1);
    }
  },

  async reports({ project, urls, scratch }) {
    const large = await Project.of(join(scratch, 'large'), urls(LARGE_SITE));
    large.fillFrom(project);
    await project.run(['map-to-eds', '--suggest']);
    const mappings = join('2-eds-mapping', 'component-mapping.json');
    fs.copyFileSync(join(project.folder, mappings), join(large.folder, mappings));
    for (const command of ['build-inventory', 'build-mapping']) {
      const took = (await large.run([command], { javaOptions: '-Xmx512m' })).seconds;
      note(`\`${command}\`, 10,000 pages, 512 MB heap`, `${took.toFixed(1)} s`, 'under 30 s', took < 30);
    }
    const browser = await startBrowser();
    const tab = await browser.newPage({ viewport });
    await tab.goto(urls(1)[0]);
    await tab.screenshot();
    for (const report of ['1-site-inventory/component-inventory.html', '1-site-inventory/site-overview.html', '2-eds-mapping/component-mapping.html']) {
      const took = await seconds(async () => {
        await tab.goto(pathToFileURL(join(large.folder, report)).href);
        await tab.evaluate(() => new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn))));
      });
      note(`opening its \`${report.split('/')[1]}\``, `${took.toFixed(2)} s`, 'about 2 s', took < 2.5);
    }
    await browser.close();
  },

  async scaling({ count, urls, scratch }) {
    const few = Math.ceil(count * 0.3);
    const small = await (await Project.of(join(scratch, 'few'), urls(few))).analyse(true);
    const large = await (await Project.of(join(scratch, 'many'), urls(few * 10))).analyse(true);
    const [time, memory] = [large.seconds / small.seconds, large.megabytes / small.megabytes];
    note(`time for ${few * 10} pages against ${few}`, `${time.toFixed(1)} times (${large.seconds.toFixed(0)} s)`, 'at most 11', time <= 11);
    note('their peak memory, browsers included', `${memory.toFixed(2)} times (${large.megabytes.toFixed(0)} MB)`, 'about the same', memory <= 1.25);
  },
};

/** @type {(message: string, status: number) => never} */
function leave(message, status) {
  (status === 0 ? console.log : console.error)(message);
  process.exit(status);
}

function readArguments() {
  const { values, positionals } = parseArgs({ strict: false, options: { pages: { type: 'string', default: '40' } } });
  const count = Number(values.pages);
  if (values.help || values.h) leave(USAGE, 0);
  const unknown = Object.keys(values).length > 1 || positionals.some((part) => !Object.hasOwn(PARTS, part));
  if (unknown || !Number.isInteger(count) || count < 4) leave(USAGE, 2);
  if (!executablePath) leave('benchmark: no Chromium is on the PATH. Name one in SITELIFT_BROWSER.', 3);
  return { count, parts: Object.keys(PARTS).filter((part) => positionals.length === 0 || positionals.includes(part)) };
}

const { count, parts } = readArguments();
const scratch = fs.mkdtempSync(join(os.tmpdir(), 'sitelift-benchmark-'));
process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true }));
process.on('SIGINT', () => process.exit(130));

const { urls } = await serveSite();
// Building Sitelift and unpacking its driver happen once on a machine, and are not measured.
await (await Project.of(join(scratch, 'first'), urls(1))).analyse();
const project = await Project.of(join(scratch, 'project'), urls(count));
const fresh = (await project.analyse()).seconds;
note(`\`analyze-page --all\`, ${count} pages`, `${fresh.toFixed(1)} s`);
const lean = await Project.of(join(scratch, 'lean'), urls(count), ['--lean']);
const leanFresh = (await lean.analyse()).seconds;
note('the same, lean', `${leanFresh.toFixed(1)} s`);
for (const part of parts) await PARTS[part]({ project, fresh, lean, leanFresh, count, urls, scratch });

const machine = `${os.availableParallelism()} cores (${os.cpus()[0]?.model}), ${Math.round(os.totalmem() / 2 ** 30)} GB`;
console.log([machine, '', '| Measure | Result | Target |', '|---|---|---|', ...rows].join('\n'));
