// Older versions of aem.js report a failed block with console.log, where nobody looks for errors.
{
  const log = console.log.bind(console);
  console.log = (...parts) => (/^failed to load (module for|block) /.test(typeof parts[0] === 'string' ? parts[0] : '') ? console.error(...parts) : log(...parts));
}
