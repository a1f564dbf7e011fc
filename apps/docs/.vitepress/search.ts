// The site's search. A query must match in every word, headings weigh most, and guides come first.
//
// VitePress sends the functions of `miniSearch` to the browser as text, so each must stand alone.
import type { DefaultTheme } from 'vitepress';

export const search: DefaultTheme.LocalSearchOptions = {
  _render(source, env, markdown) {
    // `<!-- search: … -->` gives a section words that its text lacks.
    const text = source.replace(/<!-- search: (.*) -->/g, '$1');
    // In the reference, an export is one result, with its parameters and its example.
    const isReference = env.relativePath.startsWith('reference/');
    return markdown.render(isReference ? text.replace(/^#{4,} /gm, '') : text, env);
  },
  miniSearch: {
    options: {
      tokenize: (text) => text.split(/[^\p{L}\p{N}]+/u),
      // Drops the words of a question, and joins the forms and the spellings of a word.
      processTerm: (term) =>
        term
          .toLowerCase()
          .replace(/^(an?|and|by|can|do|does|for|how|i|in|is|my|of|on|or|the|to|what|with)$/, '')
          .replace(/(?<=\w{3})our/, 'or')
          .replace(/(?<=\w{3})is(?=e|ation|ing)/, 'iz')
          .replace(/^matrices$/, 'matrix')
          .replace(/(?<=\w{2}[^s])s$/, '')
          .replace(/(?<=\w{4})ing$/, ''),
    },
    searchOptions: {
      combineWith: 'AND',
      // Only the last word may be unfinished. The O of "big O" is not.
      prefix: (term, index, terms) => index === terms.length - 1 && term.length > 1,
      fuzzy: (term) => term.length > 4 && 0.2,
      boost: { title: 6, titles: 1, text: 1 },
      boostDocument(id: string, _, section) {
        let weight = /\/guide\/(?!architecture)/.test(id) ? 1 : 0.25;
        // The command repeats the libraries' jobs, and a page of benchmarks names them all.
        if (/\/guide\/cli/.test(id)) weight = 0.9;
        if (/\/benchmarks\/\w/.test(id)) weight = 0.1;
        // A section with no headings above it is the top of a page.
        return String(section?.titles) ? weight : 2 * weight;
      },
    },
  },
};
