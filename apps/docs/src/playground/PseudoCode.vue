<!-- An algorithm with the line of this step lit, and a mark on the line that made the call. -->
<script setup lang="ts" generic="Name extends string">
defineProps<{
  heading: string;
  lines: readonly (readonly [name: Name, text: string])[];
  current: Name;
  caller?: Name;
}>();
</script>

<template>
  <figure class="pseudocode" aria-label="Pseudocode">
    <figcaption>{{ heading }}</figcaption>
    <ol>
      <li
        v-for="[ name, text ] in lines"
        :key="text"
        :aria-current="name === current ? 'step' : undefined"
      >
        {{ text }}
        <em v-if="name === caller">← called from here</em>
      </li>
    </ol>
  </figure>
</template>

<style scoped>
.pseudocode {
  margin: 16px 0 0;
  padding: 10px 0;
  border: 1px solid var(--vp-c-divider);
  border-radius: 12px;
  font-size: 14px;
  line-height: 22px;
}

figcaption {
  padding: 0 16px 2px;
  font-weight: 600;
}

.pseudocode ol {
  margin: 0;
  padding: 0;
  list-style: none;
}

.pseudocode ol li {
  margin: 0;
  padding: 1px 8px 1px 40px;
  border-left: 4px solid transparent;
  text-indent: -16px;
}

.pseudocode ol li[aria-current] {
  border-color: var(--ws-orange);
  background: color-mix(in srgb, var(--ws-orange) 20%, var(--vp-c-bg));
}

em {
  color: var(--vp-c-text-2);
  font-size: 12px;
  line-height: 1;
  white-space: nowrap;
}
</style>
