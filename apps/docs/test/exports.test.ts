// Every function, class and constant that users can import has an example of its own in the reference.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { entries, pageOf, site } from '../scripts/workspace';

test.each(entries())(
  'the reference shows an example of each export of $specifier',
  async (entry) => {
    const sections = readFileSync(join(site, 'reference', `${pageOf(entry)}.md`), 'utf8').split(
      /^### /m,
    );
    // Importing this one would instrument the test runner. It exports nothing.
    const module = entry.specifier.endsWith('/register') ? {} : await import(entry.specifier);
    const lacking = Object.keys(module).filter((name) => {
      const section = sections.find((text) => new RegExp(`^${name}\\b`).test(text)) ?? '';
      if (/^Re-exports /m.test(section)) return false;
      const examples = section
        .split(/^#+ Examples?\b/m)
        .slice(1)
        .join('');
      return !examples.includes(name === 'default' ? '```' : name);
    });
    expect(lacking).toEqual([]);
  },
);
