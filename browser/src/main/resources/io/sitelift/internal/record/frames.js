/* Helps to picture other origins' frames, which the browser draws only while they are in the window. */
import { findAll, isShown } from '../visit/dom.js';

/** @typedef {{ x: number, y: number, width: number, height: number }} Box */

const LEAST_SIDE_PX = 40;
const MOST_TILES = 40;
/** A tile in the middle of the window stays clear of sticky bars. */
const TILE_SHARE = 0.6;

/** The parts of the page, below its first screen, that such frames fill. */
export function foreignTiles() {
  /** @type {Box[]} */
  const tiles = [];
  const tallest = Math.floor(innerHeight * TILE_SHARE);
  for (const frame of /** @type {HTMLIFrameElement[]} */ (findAll('iframe'))) {
    const box = frame.getBoundingClientRect();
    const x = Math.max(0, Math.round(box.left));
    const width = Math.min(innerWidth, Math.round(box.right)) - x;
    if (frame.contentDocument || !isShown(frame) || box.bottom <= innerHeight || Math.min(width, box.height) < LEAST_SIDE_PX) continue;
    for (let y = Math.max(0, Math.round(box.top)); y < Math.round(box.bottom) && tiles.length < MOST_TILES; y += tallest) {
      tiles.push({ x, y, width, height: Math.min(tallest, Math.round(box.bottom) - y) });
    }
  }
  return { tiles };
}

/** @param {Box} tile */
export function bringIntoView(tile) {
  scrollTo({ top: tile.y - (innerHeight - tile.height) / 2, behavior: 'instant' });
}

/**
 * Lays each tile's picture over its place. A canvas needs no permission from a content security policy.
 * @type {(tiles: Box[], pictures: string[]) => Promise<void>}
 */
export async function layTiles(tiles, pictures) {
  for (const [index, { x, y, width, height }] of tiles.entries()) {
    const bytes = Uint8Array.from(atob(pictures[index]), (character) => character.charCodeAt(0));
    const canvas = Object.assign(document.createElement('canvas'), { width, height });
    canvas.getContext('2d')?.drawImage(await createImageBitmap(new Blob([bytes])), 0, 0);
    canvas.style.cssText = `all: initial; position: absolute; z-index: 2147483647; left: ${x}px; top: ${y}px`;
    document.documentElement.appendChild(canvas).getBoundingClientRect();
  }
}
