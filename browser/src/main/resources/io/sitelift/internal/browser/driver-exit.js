// Loaded into Playwright's Node process. When Sitelift ends, even by kill -9, its end of the pipe closes. The driver
// then exits at once, which kills the browser, and takes the temporary files of both along.
const node = /** @type {any} */ (globalThis).process;
const files = node.getBuiltinModule('node:fs');
// Playwright gives every driver the first one's environment, so each adds its own number to the folder's name.
const scratch = `${node.env.SITELIFT_SCRATCH}-${node.pid.toString(16).padStart(8, '0')}`;
Object.assign(node.env, { TMPDIR: scratch, TEMP: scratch });

function leave() {
  // Added last, so that it runs after Playwright's handler has killed the browser.
  node.on('exit', () => files.rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }));
  node.exit(0);
}

files.mkdirSync(scratch, { recursive: true, mode: 0o700 });
node.stdin.on('end', leave).on('close', leave);
node.stdout.on('error', leave);
node.on('SIGTERM', leave).on('SIGHUP', leave).on('SIGINT', leave);
