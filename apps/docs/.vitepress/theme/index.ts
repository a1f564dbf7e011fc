import type { Theme } from 'vitepress';
import DefaultTheme from 'vitepress/theme';
import { defineAsyncComponent } from 'vue';
import { followMove } from './moved';
import './site.css';
import './home.css';
import './playground.css';

// The charts are global, so that the benchmarks pages need no script and read as plain Markdown.
const charts = {
  RatioChart: defineAsyncComponent(() => import('../../src/benchmarks/RatioChart.vue')),
  SummaryChart: defineAsyncComponent(() => import('../../src/benchmarks/SummaryChart.vue')),
  CrossoverChart: defineAsyncComponent(() => import('../../src/benchmarks/CrossoverChart.vue')),
};

export default {
  extends: DefaultTheme,
  enhanceApp({ app }) {
    for (const [name, chart] of Object.entries(charts)) app.component(name, chart);
    if (!import.meta.env.SSR) followMove();
  },
} satisfies Theme;
