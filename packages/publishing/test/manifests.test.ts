import { expect, test } from 'vitest';
import { expectedFields } from '../../../scripts/exports.mjs';
import { readManifest } from '../../../scripts/manifests.mjs';

test.each(expectedFields())(
  '%s has the fields that scripts/exports.mjs writes',
  (folder, fields) => {
    const manifest = readManifest(folder);
    // The order of conditions matters, so the text is compared.
    for (const [name, value] of Object.entries(fields)) {
      expect(JSON.stringify(manifest[name], null, 1), name).toBe(JSON.stringify(value, null, 1));
    }
  },
);
