// Packs every published package once, as a release would, into a folder outside the checkout.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { writeTarballs } from '../../../../scripts/tarballs.mjs';

declare module 'vitest' {
  interface ProvidedContext {
    scratch: string;
  }
}

export default function pack(project: TestProject): () => void {
  const scratch = mkdtempSync(join(tmpdir(), 'workspan-publishing-'));
  // Where the manual has them: in a clone beside the user's project.
  writeTarballs(join(scratch, 'workspan', 'tarballs'));
  project.provide('scratch', scratch);
  return () => rmSync(scratch, { recursive: true });
}
