// A site of any size, served on loopback. A page depends on its number alone.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { photographs } from './photographs.js';

/** @param {string} name */
const template = (name) => readFileSync(new URL(`site/${name}`, import.meta.url), 'utf8');

const PAGE = template('page.html');
const BLOCKS = template('blocks.html').split('\n\n');
const FOLDERS = ['news', 'boats', 'about'];
const WORDS = 'anchor berth chart deck engine ferry galley harbour island jetty keel lantern mooring north oar pilot quay rope sail tide the and of with for'.split(' ');
const BLOCKS_PER_PAGE = 6;
const PICTURES = 12;
const SCRIPTED_EVERY = 5;
/** The few pages that the benchmark's new rule touches. */
const OFFER_EVERY = 20;

/** A whole number below a limit, from a seeded sequence. */
function dice(/** @type {number} */ seed) {
  let state = seed;
  return (/** @type {number} */ limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return (state >>> 8) % limit;
  };
}

/** @param {number} number */
function page(number) {
  const roll = dice(number * 7919);
  const unused = [...BLOCKS];
  const blocks = Array.from({ length: BLOCKS_PER_PAGE }, () => unused.splice(roll(unused.length), 1)[0]);
  /** @type {(count: number) => string} */
  const words = (count) => Array.from({ length: count }, () => WORDS[roll(WORDS.length)]).join(' ').replace(/^./, (first) => first.toUpperCase());
  return PAGE.replace('{{blocks}}', blocks.join('\n').replace('<section', number % OFFER_EVERY === 2 ? '<section id="offer"' : '<section'))
    .replace('{{script}}', number % SCRIPTED_EVERY === 0 ? template('reveal.html') : '')
    .replace(/{{(\d) times}}(.*?){{end}}/g, (_, times, part) => part.repeat(Number(times)))
    .replace(/{{words:(\d+)}}/g, (_, count) => words(Number(count)))
    .replace(/{{number}}/g, () => String(10 + roll(990)))
    .replace(/{{picture}}/g, () => `/pictures/${roll(PICTURES)}.jpg`);
}

export async function serveSite() {
  const pictures = await photographs(PICTURES);
  const server = createServer(({ url = '' }, response) => {
    const number = Number(/\d+/.exec(url)?.[0] ?? 0);
    const [type, body] = url.endsWith('.css') ? ['text/css', template('style.css')]
      : url.endsWith('.jpg') ? ['image/jpeg', pictures[number]]
        : url.includes('.') ? [] : ['text/html', page(number)];
    response.writeHead(body ? 200 : 404, { 'content-type': type ?? 'text/plain' }).end(body);
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', () => listening(true)));
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  server.unref();
  return {
    /** The addresses of the first pages. */
    urls: (/** @type {number} */ count) =>
      Array.from({ length: count }, (_, i) => `http://127.0.0.1:${port}/${FOLDERS[i % FOLDERS.length]}/${i + 1}`),
  };
}
