/* Loads the header block for a repository that has no runtime of its own. */

const address = '/blocks/header/header';
const block = Object.assign(document.createElement('div'), { className: 'header block' });
const sheet = Object.assign(document.createElement('link'), { rel: 'stylesheet', href: `${address}.css` });
const styled = new Promise((done) => { sheet.onload = done; });
document.head.append(sheet);
document.querySelector('header')?.append(block);
document.querySelector('footer')?.append(' ');
await (await import(`${address}.js`)).default(block);
await styled;
document.body.style.margin = '0';
document.body.classList.add('appear');
