// A server on loopback that speaks the OpenAI-compatible chat API.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';

/** The entries that a prompt asks for, without their comments. */
export const entriesOf = (prompt) => /```ftl\n([^]*)\n```$/.exec(prompt)[1].replace(/^#.*\n/gm, '');

/** A translation that passes for plain messages. */
export const translated = (prompt) =>
  entriesOf(prompt).replace(/^(\S+| +\.\S+) = (?=\S)/gm, '$&Ü ');

/** `answer` gets the prompt and its number. It gives the content, or `{ content, finish, status, headers, body }`. */
export async function startChatServer(answer = translated) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const { model, messages } = JSON.parse(await text(request));
    const prompt = messages.at(-1).content;
    requests.push({
      url: request.url,
      key: request.headers.authorization,
      model,
      prompt,
      time: Date.now(),
    });
    const given = await answer(prompt, requests.length);
    const {
      content,
      finish = 'stop',
      status = 200,
      headers,
      body,
    } = typeof given === 'string' ? { content: given } : given;
    const choices = [{ index: 0, message: { role: 'assistant', content }, finish_reason: finish }];
    response.writeHead(status, { 'content-type': 'application/json', ...headers });
    response.end(JSON.stringify(body ?? { object: 'chat.completion', model, choices }));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const close = () => server.close().closeAllConnections();
  return { url: `http://127.0.0.1:${server.address().port}/v1`, requests, close };
}
