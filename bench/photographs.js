// Pictures that cost what photographs do: shapes at every scale, with edges and grain, as JPEGs.
import { startBrowser } from './yardsticks.js';

/**
 * Runs in the browser, which has the JPEG encoder.
 * @param {number} seed
 */
function paint(seed) {
  const [width, height] = [1600, 1000];
  let state = seed + 1;
  const chance = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
  const hue = 360 * chance();
  pen.fillStyle = `hsl(${hue} 30% 40%)`;
  pen.fillRect(0, 0, width, height);
  // As in nature, there are more things the smaller they are.
  for (let radius = 512, count = 8; radius >= 4; radius /= 2, count *= 3) {
    for (let i = 0; i < count; i++) {
      const [x, y] = [width * chance(), height * chance()];
      const shading = pen.createLinearGradient(x - radius, y - radius, x + radius, y + radius);
      shading.addColorStop(0, `hsl(${hue + 90 * chance()} 40% ${15 + 60 * chance()}% / 0.5)`);
      shading.addColorStop(1, 'transparent');
      pen.fillStyle = shading;
      pen.beginPath();
      pen.ellipse(x, y, radius, radius * chance(), Math.PI * chance(), 0, 2 * Math.PI);
      pen.fill();
    }
  }
  const image = pen.getImageData(0, 0, width, height);
  for (let at = 0; at < image.data.length; at += 4) {
    const grain = 10 * (chance() - 0.5);
    for (let channel = 0; channel < 3; channel++) image.data[at + channel] += grain;
  }
  pen.putImageData(image, 0, 0);
  return canvas.toDataURL('image/jpeg', 0.85).split(',')[1];
}

/** @param {number} count */
export async function photographs(count) {
  const browser = await startBrowser();
  const tab = await browser.newPage();
  const files = [];
  for (let seed = 0; seed < count; seed++) files.push(Buffer.from(await tab.evaluate(paint, seed), 'base64'));
  await browser.close();
  return files;
}
