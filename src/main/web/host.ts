/**
 * The workbench on the loopback interface. Its address holds a secret, new at each start, which keeps out other
 * users of the machine; the Host and Origin checks keep out other pages in the same browser.
 */
import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import type { IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { WebSocketServer } from 'ws';
import { badInput } from '@/contract/errors';
import { PROJECT_FILE_BYTES } from '@/contract/project-file';
import { Service } from '../service/service';
import { readAsset, refusal, type Asset } from './assets';

// An `import` touches every export, and so loads Node's HTTP client, which is a tenth of the start.
const { createServer } = process.getBuiltinModule('node:http');

const LOOPBACK = '127.0.0.1';

export interface WebHost {
  readonly url: string;
  readonly service: Service;
  close(): Promise<void>;
}

/** The part of the address after the secret, or null if the request may not come in. */
function admittedPath(
  { headers: { host = '', origin }, url = '' }: IncomingMessage,
  token: string,
): string | null {
  // Any port, since a tunnel may change it.
  if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/.test(host)) return null;
  if (origin !== undefined && origin !== `http://${host}`) return null;
  const [path] = url.split('?');
  const prefix = Buffer.from(`/${token}/`);
  const given = Buffer.from(path).subarray(0, prefix.length);
  return given.length === prefix.length && timingSafeEqual(given, prefix) ? path.slice(prefix.length) : null;
}

async function answer(request: IncomingMessage, token: string): Promise<Asset> {
  const path = admittedPath(request, token);
  if (path === null)
    return refusal(403, 'Open the whole address that Headpond printed. It is new at each start.');
  return request.method === 'GET' || request.method === 'HEAD' ? readAsset(path) : refusal(405, 'Use GET.');
}

export async function startWebHost(dataFolder: string, port: number): Promise<WebHost> {
  const token = randomBytes(24).toString('base64url');
  const server = createServer(async (request, response) => {
    const { status, headers, body } = await answer(request, token);
    response.writeHead(status, headers).end(body);
  });
  await once(server.listen(port, LOOPBACK), 'listening').catch(({ code, message }: NodeJS.ErrnoException) => {
    const cause = code === 'EADDRINUSE' ? 'it is in use' : message;
    throw badInput(
      `Cannot listen on port ${port}: ${cause}. Choose another with --port, or 0 for any free one.`,
    );
  });

  const service = new Service({ host: 'web', dataFolder });
  // Quoting a project file as a JSON string can double its length.
  const sockets = new WebSocketServer({ noServer: true, maxPayload: 2 * PROJECT_FILE_BYTES });
  server.on('upgrade', (request, stream, head) => {
    if (admittedPath(request, token) !== 'api') {
      stream.on('error', () => stream.destroy()).end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n');
      return;
    }
    sockets.handleUpgrade(request, stream, head, (socket) => {
      const connection = service.connect((text) => socket.send(text));
      socket.on('message', (data) => connection.receive(data.toString()));
      socket.on('close', () => connection.close());
      socket.on('error', () => socket.terminate());
    });
  });

  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/${token}/`,
    service,
    async close() {
      for (const socket of sockets.clients) socket.terminate();
      server.close().closeAllConnections();
      await service.close();
    },
  };
}
