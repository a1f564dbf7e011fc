// The site's search. A query must match in every word, headings weigh most, and guides come first.
//
// VitePress sends the functions of `miniSearch` to the browser as text, so each must stand alone.
import type { DefaultTheme } from 'vitepress';

export const search: DefaultTheme.LocalSearchOptions = {
  // In the reference, an export is one result, with its parameters and its example.
  _render(source, env, markdown) {
    const isReference = env.relativePath.startsWith('reference/');
    return markdown.render(isReference ? source.replace(/^#{4,} /gm, '') : source, env);
  },
  miniSearch: {
    options: {
      tokenize: (text) => text.split(/[^\p{L}\p{N}]+/u),
      // Drops the words of a question, and joins singular with plural, and British with American.
      processTerm: (term) =>
        term
          .toLowerCase()
          .replace(/^(an?|and|can|do|does|for|how|i|in|is|my|of|on|or|the|to|what|with)$/, '')
          .replace(/(?<=\w{3})our/, 'or')
          .replace(/(?<=\w{3})is(?=e|ation|ing)/, 'iz')
          .replace(/^matrices$/, 'matrix')
          .replace(/(?<=\w{2}[^s])s$/, ''),
    },
    searchOptions: {
      combineWith: 'AND',
      // Only the last word may be unfinished. The O of "big O" is not.
      prefix: (term, index, terms) => index === terms.length - 1 && term.length > 1,
      fuzzy: (term) => term.length > 5 && 0.2,
      boost: { title: 6, titles: 1, text: 1 },
      // A section with no headings above it is the top of a page.
      boostDocument: (id: string, _, section) =>
        (/\/guide\/(?!architecture)/.test(id) ? 1 : 0.25) * (String(section?.titles) ? 1 : 2),
    },
  },
};
