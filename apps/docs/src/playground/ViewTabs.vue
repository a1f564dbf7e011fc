<script setup lang="ts">
import { useData, withBase } from 'vitepress';

const { page } = useData();
const views = [
  { file: 'index', link: '', title: 'Recurrence' },
  { file: 'your-code', link: 'your-code.html', title: 'Your code' },
  { file: 'cost', link: 'cost.html', title: 'Costs' },
  { file: 'karatsuba', link: 'karatsuba.html', title: 'Karatsuba' },
  { file: 'closest-pair', link: 'closest-pair.html', title: 'Closest pair' },
];
</script>

<template>
  <nav class="tabs" aria-label="Playground">
    <a
      v-for="view in views"
      :key="view.file"
      :href="withBase(`/playground/${view.link}`)"
      :aria-current="page.relativePath === `playground/${view.file}.md` ? 'page' : undefined"
    >
      {{ view.title }}
    </a>
  </nav>
</template>

<style scoped>
.tabs {
  display: flex;
  flex-wrap: wrap;
  gap: 0 clamp(12px, 3vw, 28px);
  margin: -12px 0 24px;
  box-shadow: inset 0 -1px var(--vp-c-divider);
}

.tabs a {
  padding: 10px 0;
  border-bottom: 2px solid transparent;
  color: var(--vp-c-text-2);
  font-size: clamp(13px, 3.4vw, 15px);
  text-decoration: none;
  white-space: nowrap;
  outline-offset: -2px;
}

.tabs a[aria-current] {
  border-color: var(--vp-c-brand-1);
  color: var(--vp-c-text-1);
}
</style>
