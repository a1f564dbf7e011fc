import { defineConfig } from 'vitepress';
import { search } from './search';
import { sidebar } from './sidebar';
import { workerSource } from './worker-source';

/** For a site that is served below the root of its host, such as `/workspan/`. */
const base = process.env.WORKSPAN_DOCS_BASE ?? '/';

export default defineConfig({
  title: 'Workspan',
  description: 'Divide and conquer for TypeScript: fast algorithms that can show what they cost.',
  lang: 'en',
  base,
  outDir: 'dist',
  srcExclude: ['README.md', '.examples/**'],
  head: [['link', { rel: 'icon', type: 'image/svg+xml', href: `${base}logo.svg` }]],
  markdown: {
    // Vue would read `{{…}}` in inline code as an expression.
    config({ renderer: { rules } }) {
      const render = rules.code_inline;
      rules.code_inline = (...args) => render?.(...args).replace('<code', '<code v-pre') ?? '';
    },
  },
  themeConfig: {
    logo: { src: '/logo.svg', alt: '' },
    nav: [
      { text: 'Guide', link: '/guide/getting-started', activeMatch: '^/guide/' },
      { text: 'Playground', link: '/playground/', activeMatch: '^/playground/' },
      { text: 'Benchmarks', link: '/benchmarks/', activeMatch: '^/benchmarks/' },
      { text: 'Reference', link: '/reference/', activeMatch: '^/reference/' },
    ],
    sidebar: sidebar(),
    outline: [2, 3],
    search: { provider: 'local', options: search },
    footer: { message: 'MIT licence' },
  },
  vite: {
    plugins: [workerSource()],
    worker: { format: 'es' },
    // The packages use bigint literals. The large chunks, the search index and the parser, load on demand.
    build: { target: 'es2022', chunkSizeWarningLimit: 1500 },
  },
});
