import { Worker } from 'node:worker_threads';
import { check } from '../../check.js';

export const dynamic = 'force-dynamic';

export async function GET() {
  return Response.json(await check(() => new Worker(new URL('../../tasks.js', import.meta.url))));
}
