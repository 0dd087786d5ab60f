/* Measures fonts, and traces their symbols as outlines. */

const EM = 256;
const MARGIN = 128;
const STRAIGHT_ENOUGH = 0.45;
const SAMPLE = 'The quick brown fox jumps over the lazy dog, and then it rests in the shade of an old tree.';

/** @typedef {[number, number]} Point */

/** @type {(family: string, base64: string) => Promise<{ loaded: boolean }>} */
export async function loadFont(family, base64) {
  try {
    const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
    document.fonts.add(await new FontFace(family, bytes).load());
    return { loaded: true };
  } catch {
    return { loaded: false };
  }
}

/** @type {(font: string, width: number, height: number) => OffscreenCanvasRenderingContext2D} */
function penFor(font, width, height) {
  const pen = /** @type {OffscreenCanvasRenderingContext2D} */ (new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true }));
  pen.font = `${EM}px ${font}`;
  return pen;
}

/**
 * How a font's text compares with that of another, and how far it reaches, in ems.
 * @type {(family: string, other: string) => { ratio: number, ascent: number, descent: number }}
 */
export function measure(family, other) {
  const [own, usual] = [family, other].map((font) => penFor(`"${font}", "${other}"`, 1, 1).measureText(SAMPLE));
  return { ratio: own.width / usual.width, ascent: own.fontBoundingBoxAscent / EM, descent: own.fontBoundingBoxDescent / EM };
}

/**
 * The lines along which a picture is half opaque, by marching squares.
 * @param {ImageData} picture
 */
function contours({ data, width, height }) {
  const ink = (/** @type {Point} */ [x, y]) => data[(y * width + x) * 4 + 3] - 127.5;
  /** @type {Map<string, { at: Point, next: string }>} */
  const steps = new Map();
  for (let y = 0; y < height - 1; y++) {
    for (let x = 0; x < width - 1; x++) {
      /** @type {Point[]} */
      const corners = [[x, y], [x + 1, y], [x + 1, y + 1], [x, y + 1]];
      const crossings = corners.flatMap((from, i) => {
        const to = corners[(i + 1) % 4];
        const share = ink(from) / (ink(from) - ink(to));
        const at = /** @type {Point} */ (from.map((value, axis) => value + 0.5 + (to[axis] - value) * share));
        return ink(from) * ink(to) < 0 ? [{ at, key: `${from[0] + to[0]} ${from[1] + to[1]}`, enters: ink(to) > 0 }] : [];
      });
      crossings.forEach(({ at, key, enters }, i) => enters && steps.set(key, { at, next: crossings[(i + 1) % crossings.length].key }));
    }
  }
  /** @type {Point[][]} */
  const loops = [];
  for (const start of steps.keys()) {
    const loop = [];
    for (let key = start, step; (step = steps.get(key)); key = step.next) {
      steps.delete(key);
      loop.push(step.at);
    }
    loops.push(loop);
  }
  return loops;
}

/** @type {(line: Point[]) => Point[]} */
function simplified(line) {
  const [[x1, y1], [x2, y2]] = [line[0], line[line.length - 1]];
  const length = Math.hypot(x2 - x1, y2 - y1);
  const distances = line.map(([x, y]) => (length < 2 ? Math.hypot(x - x1, y - y1) : Math.abs((x2 - x1) * (y1 - y) - (x1 - x) * (y2 - y1)) / length));
  const farthest = distances.indexOf(Math.max(...distances));
  if (distances[farthest] < STRAIGHT_ENOUGH || farthest === 0 || farthest === line.length - 1) return [line[0], line[line.length - 1]];
  return [...simplified(line.slice(0, farthest + 1)).slice(0, -1), ...simplified(line.slice(farthest))];
}

/**
 * A symbol's outline, in a box as wide as its advance. The path is empty if the font lacks the symbol.
 * @type {(family: string, text: string) => { path: string, width: number, top: number, height: number }}
 */
export function trace(family, text) {
  const [own, missing] = [`"${family}"`, '"no such font"'].map((font) => {
    const pen = penFor(font, EM * 2 + MARGIN * 2, EM * 2);
    pen.fillText(text, MARGIN, EM * 1.5);
    return { metrics: pen.measureText(text), picture: pen.getImageData(0, 0, pen.canvas.width, pen.canvas.height) };
  });
  const lacks = own.picture.data.every((value, i) => value === missing.picture.data[i]) || own.metrics.width > EM * 2;
  const point = (/** @type {Point} */ [x, y]) => `${(x - MARGIN).toFixed(1)} ${(y - EM * 1.5).toFixed(1)}`;
  const loops = lacks ? [] : contours(own.picture).filter((loop) => loop.length > 3);
  const top = Math.ceil(Math.max(own.metrics.actualBoundingBoxAscent, EM * 0.8));
  const height = top + Math.ceil(Math.max(own.metrics.actualBoundingBoxDescent, 0));
  return { path: loops.map((loop) => `M${simplified(loop).map(point).join(' ')}Z`).join(''), width: Math.round(own.metrics.width), top, height };
}
