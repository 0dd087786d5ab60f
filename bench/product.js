// Runs Sitelift through its launcher, as a user does.
import { execFile, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { executablePath } from './yardsticks.js';

const LAUNCHER = fileURLToPath(new URL('../sitelift', import.meta.url));
const MEMORY_EVERY_MS = 1500;

/** @param {() => Promise<unknown>} job */
export async function seconds(job) {
  const start = performance.now();
  await job();
  return (performance.now() - start) / 1000;
}

/**
 * Runs a command, which must succeed.
 * @param {string[]} words
 * @param {{ javaOptions?: string, watchMemory?: boolean }} [options]
 */
export async function sitelift(words, { javaOptions = '', watchMemory = false } = {}) {
  const env = { ...process.env, SITELIFT_BROWSER: executablePath, SITELIFT_JAVA_OPTS: javaOptions };
  const command = spawn(LAUNCHER, words, { env });
  const result = { said: '', megabytes: 0, seconds: 0 };
  for (const stream of [command.stdout, command.stderr]) stream.on('data', (text) => (result.said += text));
  const look = () => residentMegabytes(command.pid ?? 0, (now) => (result.megabytes = Math.max(result.megabytes, now)));
  const watch = watchMemory ? setInterval(look, MEMORY_EVERY_MS) : undefined;
  result.seconds = await seconds(() => once(command, 'close'));
  clearInterval(watch);
  if (command.exitCode !== 0) throw new Error(`sitelift ${words.join(' ')} failed:\n${result.said.slice(-2000)}`);
  return result;
}

/**
 * The memory of a process and all below it. Pages that they share count for each.
 * @type {(root: number, tell: (megabytes: number) => void) => void}
 */
function residentMegabytes(root, tell) {
  execFile('ps', ['-A', '-o', 'pid=,ppid=,rss='], (_, table) => {
    const rows = table.trim().split('\n').map((row) => row.trim().split(/\s+/).map(Number));
    /** @type {(pid: number) => number} */
    const below = (pid) => rows.reduce((sum, [own, parent, size]) => sum + (own === pid ? size : parent === pid ? below(own) : 0), 0);
    tell(below(root) / 1024);
  });
}

/**
 * What writing and reading these pictures costs with Sitelift's PNG code and with the JDK's, under the launcher's options.
 * @param {string[]} pictures
 */
export function pngCost(pictures) {
  const inRoot = (/** @type {string} */ name) => join(LAUNCHER, '..', name);
  const java = process.env.JAVA_HOME ? join(process.env.JAVA_HOME, 'bin', 'java') : 'java';
  const words = [`@${inRoot('cli/src/dist/lib/java.options')}`, '-cp', inRoot('target/launcher/*'), inRoot('bench/PngCost.java')];
  const lines = execFileSync(java, [...words, ...pictures], { encoding: 'utf8' }).trim().split('\n');
  return lines.map((line) => line.split('\t'));
}

export class Project {
  /** @param {string} folder */
  constructor(folder) {
    this.folder = folder;
    this.pages = join(folder, '1-site-inventory', 'pages');
  }

  /** @type {(folder: string, urls: string[], flags?: string[]) => Promise<Project>} */
  static async of(folder, urls, flags = []) {
    fs.writeFileSync(`${folder}.txt`, urls.join('\n'));
    const project = new Project(folder);
    await project.run(['start-analysis', '--url', urls[0], '--pages', `${folder}.txt`, '--cms', 'none', '--yes', ...flags]);
    return project;
  }

  /** @type {typeof sitelift} */
  run(words, options) {
    return sitelift([...words, '--project', this.folder], options);
  }

  /** Analyses every page, and makes sure that each has its outputs. */
  async analyse(watchMemory = false) {
    // Memory is compared at one number of browsers, which Sitelift would else choose by the size of the site.
    const result = await this.run(['analyze-page', '--all', ...(watchMemory ? ['--workers', '2'] : [])], { watchMemory });
    for (const { slug } of this.config().pages) {
      const { lean } = JSON.parse(fs.readFileSync(join(this.pages, slug, 'components.json'), 'utf8'));
      const pictures = lean ? [lean.clean.file] : ['01_clean.png', '02_annotated.png'];
      for (const name of [...pictures, 'review.html']) fs.accessSync(join(this.pages, slug, name));
    }
    return result;
  }

  /** Exports everything, and gives the megabytes that a page takes in the project and in the client's zip. */
  async sizes() {
    await this.run(['map-to-eds', '--suggest']);
    const zip = /^.*\.zip$/m.exec((await this.run(['export'])).said)?.[0] ?? '';
    const files = fs.readdirSync(this.pages, { recursive: true, encoding: 'utf8' }).map((name) => fs.statSync(join(this.pages, name)));
    const bytes = files.filter((file) => file.isFile()).reduce((sum, file) => sum + file.size, 0);
    const share = 1e6 * this.config().pages.length;
    return { stored: bytes / share, zipped: fs.statSync(zip).size / share };
  }

  /** @returns {{ pages: { slug: string, url: string }[], detection: object }} */
  config() {
    return JSON.parse(fs.readFileSync(join(this.pages, '..', 'site-config.json'), 'utf8'));
  }

  /** @param {object} fields */
  configure(fields) {
    fs.writeFileSync(join(this.pages, '..', 'site-config.json'), JSON.stringify({ ...this.config(), ...fields }));
  }

  /** The pages' files that were written after a moment. */
  writtenSince(/** @type {number} */ moment) {
    return fs.readdirSync(this.pages, { recursive: true, encoding: 'utf8' }).filter((name) => {
      const file = fs.statSync(join(this.pages, name));
      return file.isFile() && file.mtimeMs > moment;
    });
  }

  /** Fills this project with copies of another's results, each under its own address and title. */
  fillFrom(/** @type {Project} */ model) {
    const originals = model.config().pages.map(({ slug }) => join(model.pages, slug));
    const results = originals.map((original) => JSON.parse(fs.readFileSync(join(original, 'components.json'), 'utf8')));
    this.config().pages.forEach(({ slug, url }, i) => {
      const folder = join(this.pages, slug);
      const result = results[i % results.length];
      fs.mkdirSync(folder, { recursive: true });
      fs.writeFileSync(join(folder, 'components.json'), JSON.stringify({ ...result, slug, url, title: `No. ${i + 1} ${result.title}` }, null, 2));
      for (const name of ['thumbnail.png', '01_clean.png', 'anatomy']) fs.symlinkSync(join(originals[i % results.length], name), join(folder, name));
    });
  }
}
