import type { TestLms } from './test-lms.js';

const escape = (text: string) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

export function autoPost(action: string, fields: Record<string, string>): string {
  const inputs = Object.entries(fields).map(
    ([name, value]) => `<input type="hidden" name="${name}" value="${escape(value)}">`,
  );
  return `<form method="post" action="${escape(action)}">${inputs.join('')}</form><script>document.forms[0].submit()</script>`;
}

/** Canvas's platform storage. It keeps each tool's values apart, by origin. */
const STORAGE = `<script>
  const kept = new Map();
  addEventListener('message', ({ data: { subject, message_id, key, value }, origin, source }) => {
    if (subject === 'lti.put_data') kept.set(origin + key, value);
    else if (subject !== 'lti.get_data') return;
    source.postMessage({ subject: subject + '.response', message_id, key, value: kept.get(origin + key) }, origin);
  });
</script>`;

const capabilities = (frame: string) => `<iframe name="${frame}" src="/storage" hidden></iframe><script>
  addEventListener('message', ({ data: { subject, message_id }, origin, source }) => {
    const supported_messages = ['lti.put_data', 'lti.get_data'].map((subject) => ({ subject, frame: '${frame}' }));
    if (subject === 'lti.capabilities') source.postMessage({ subject: subject + '.response', message_id, supported_messages }, origin);
  });
</script>`;

/** The address of a page of the LMS that shows `src` in a frame named tool. It lists the messages that it hears. */
export const framing = (lms: TestLms, src: string) => `${lms.origin}/page?${new URLSearchParams({ src })}`;

/** The address of a page of the LMS that begins a login in its frame. */
export const launching = (lms: TestLms, fields: Record<string, string>) =>
  framing(lms, `/start?${new URLSearchParams(fields)}`);

export function servePages(lms: TestLms) {
  const page = (path: string, body: (query: Record<string, string>) => string) =>
    lms.app.get<{ Querystring: Record<string, string> }>(path, ({ query }, reply) =>
      reply.type('text/html').send(`<!doctype html><meta charset="utf-8">${body(query)}`),
    );
  const { storageFrame, product } = lms.profile;
  page('/storage', () => STORAGE);
  page('/start', (query) => autoPost(lms.tool.loginUrl, query));
  page(
    '/page',
    ({ src }) => `<h1>${product}</h1>${storageFrame ? capabilities(storageFrame) : ''}
      <iframe name="tool" style="width: 96vw; height: 85vh"></iframe><script>
        window.heard = [];
        addEventListener('message', ({ data }) => heard.push(data.subject));
        onload = () => { document.querySelector('[name=tool]').src = ${JSON.stringify(src)} };
      </script>`,
  );
}
