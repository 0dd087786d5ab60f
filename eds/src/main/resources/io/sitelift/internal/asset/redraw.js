/** EDS delivers no picture wider than 2000 px. */
const LONGEST_SIDE_PX = 2000;
const JPEG_QUALITY = 0.9;

/**
 * @param {string} base64 a picture's file
 * @param {boolean} vector whether it is an SVG, which stays sharp when drawn larger
 */
export async function redraw(base64, vector) {
  const image = new Image();
  image.src = `data:${vector ? 'image/svg+xml' : 'image/png'};base64,${base64}`;
  await new Promise((done) => {
    image.onload = done;
    image.onerror = done;
  });
  const { naturalWidth: width, naturalHeight: height } = image;
  const canvas = document.createElement('canvas');
  const scale = Math.min(vector ? 2 : 1, LONGEST_SIDE_PX / Math.max(width, height, 1));
  canvas.width = Math.max(1, Math.round(width * scale));
  canvas.height = Math.max(1, Math.round(height * scale));
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!width || !height || !context) return { data: '', extension: '', width: 0, height: 0 };
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  const photo = !vector && context.getImageData(0, 0, canvas.width, canvas.height).data.every((value, i) => i % 4 !== 3 || value === 255);
  const address = canvas.toDataURL(photo ? 'image/jpeg' : 'image/png', JPEG_QUALITY);
  return { data: address.slice(address.indexOf(',') + 1), extension: photo ? 'jpg' : 'png', width, height };
}
