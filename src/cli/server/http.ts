import type { IncomingMessage, ServerResponse } from 'node:http';
import { megabytes } from '../../core/limits.ts';

/** Is answered with its status and `{message}`. */
export class HttpError extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

export function send(response: ServerResponse, status: number, type: string, body: string): void {
  response.writeHead(status, { 'Content-Type': `${type}; charset=utf-8`, 'Cache-Control': 'no-store' }).end(body);
}

export function sendJson(response: ServerResponse, status: number, body: object): void {
  send(response, status, 'application/json', JSON.stringify(body));
}

export async function readJson(request: IncomingMessage, mostBytes: number): Promise<unknown> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    size += chunk.length;
    // The rest is still read, or the sender would get a broken connection in place of the reason.
    if (size <= mostBytes) chunks.push(chunk);
  }
  if (size > mostBytes) throw new HttpError(413, `This request passes the limit of ${megabytes(mostBytes)}.`);
  try {
    return JSON.parse(Buffer.concat(chunks).toString());
  } catch {
    throw new HttpError(400, 'The request is not valid JSON.');
  }
}
