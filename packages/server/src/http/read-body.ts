import { limitError } from '../limits/limit-error';
import type { Limits } from '../limits/limits';
import type { Lease } from '../limits/memory-limiter';

/** Reads a request body as text. It stops at `maxBodyBytes`, whatever `content-length` declares. */
export async function readBody(
  { body, headers }: Request,
  limits: Limits,
  lease?: Lease,
): Promise<string> {
  const check = (size: number): void => {
    if (size > limits.maxBodyBytes) throw limitError('maxBodyBytes', limits);
  };
  check(Number(headers.get('content-length')));
  if (!body) return '';
  const reader = body.getReader();
  const decoder = new TextDecoder();
  let text = '';
  let size = 0;
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    check((size += chunk.value.length));
    lease?.addBody(chunk.value.length);
    text += decoder.decode(chunk.value, { stream: true });
  }
  return text + decoder.decode();
}
