// Converts Word files as EDS does, and writes each page beside its file as <name>.docx.html, with its pictures.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { docx2md } from '@adobe/helix-docx2md';
import { htmlPipe, PipelineRequest, PipelineResponse, PipelineState } from '@adobe/helix-html-pipeline';

const log = { debug() {}, info() {}, warn() {}, error: console.error };
const mediaIn = (folder) => ({
  createMediaResource(data) {
    const name = `media_1${createHash('sha1').update(data).digest('hex')}.png`;
    fs.writeFileSync(path.join(folder, name), data);
    return { uri: `https://main--site--org.aem.page/${name}` };
  },
  checkBlobExists: () => true,
});

for (const file of process.argv.slice(2)) {
  const markdown = await docx2md(fs.readFileSync(file), { gridtables: true, mediaHandler: mediaIn(path.dirname(file)), log });
  const state = new PipelineState({
    log, path: '/page', org: 'org', site: 'site', ref: 'main', partition: 'preview',
    config: { contentBusId: 'bus', owner: 'org', repo: 'site', head: { html: '' }, features: { rendering: { version: 2 } } },
    s3Loader: {
      getObject: async (bucket, key) => (key.endsWith('/page.md') ? new PipelineResponse(markdown) : new PipelineResponse('', { status: 404 })),
      headObject: async () => new PipelineResponse('', { status: 404 }),
    },
  });
  const response = await htmlPipe(state, new PipelineRequest('https://main--site--org.aem.page/page'));
  if (response.status !== 200) throw new Error(`${file}: ${response.status} ${response.error}`);
  fs.writeFileSync(`${file}.html`, response.body);
}
