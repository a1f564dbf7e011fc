<script setup lang="ts">
import { ref, watch, watchEffect } from 'vue';

/** Long enough to read a step's sentence. */
const STEP_MILLISECONDS = 1400;

const props = defineProps<{ index: number; steps: readonly unknown[] }>();
/** `step` counts from 1, as in the address. */
const emit = defineEmits<{ go: [step: string] }>();
const playing = ref(false);

const isLast = (): boolean => props.index === props.steps.length - 1;

function show(index: number): void {
  if (index >= 0 && index < props.steps.length) emit('go', `${index + 1}`);
}

function go(index: number): void {
  playing.value = false;
  show(index);
}

function slide(event: Event): void {
  go((event.target as HTMLInputElement).valueAsNumber - 1);
}

function playOrPause(): void {
  playing.value = !playing.value;
  if (playing.value) show(isLast() ? 0 : props.index + 1);
}

// After the update, so that a replay sees the first step and not the last.
watchEffect(
  (onCleanup) => {
    if (playing.value && isLast()) playing.value = false;
    if (!playing.value) return;
    const timer = setTimeout(show, STEP_MILLISECONDS, props.index + 1);
    onCleanup(() => clearTimeout(timer));
  },
  { flush: 'post' },
);
watch(
  () => props.steps,
  () => {
    playing.value = false;
  },
);
</script>

<template>
  <!-- A button that is really disabled would drop the keyboard's focus. -->
  <div class="steps">
    <div class="buttons">
      <button type="button" class="primary" @click="playOrPause">
        {{ playing ? 'Pause' : 'Play' }}
      </button>
      <button type="button" aria-label="First step" :aria-disabled="index === 0" @click="go(0)">
        First
      </button>
      <button type="button" :aria-disabled="index === 0" @click="go(index - 1)">Back</button>
      <button type="button" :aria-disabled="isLast()" @click="go(index + 1)">Next</button>
      <button
        type="button"
        aria-label="Last step"
        :aria-disabled="isLast()"
        @click="go(steps.length - 1)"
      >
        Last
      </button>
    </div>
    <label>
      <input
        type="range"
        aria-label="Step"
        min="1"
        :max="steps.length"
        :value="index + 1"
        @input="slide"
      >
      <span>{{ index + 1 }} of {{ steps.length }}</span>
    </label>
  </div>
</template>

<style scoped>
.steps {
  display: flex;
  flex-wrap: wrap;
  gap: 4px 16px;
  margin: 16px 0;
}

.buttons {
  display: grid;
  flex: 1 1 300px;
  grid-template-columns: repeat(5, 1fr);
  gap: 8px;
}

.steps .buttons button {
  padding: 0;
}

label {
  display: flex;
  flex: 8 1 240px;
  align-items: center;
  gap: 12px;
}

span {
  min-width: 5em;
  color: var(--vp-c-text-2);
  font-size: 14px;
  font-variant-numeric: tabular-nums;
  text-align: right;
  white-space: nowrap;
}
</style>
