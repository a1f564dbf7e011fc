<!-- A slider over the powers of two in a range. -->
<script setup lang="ts">
import { formatNumber } from '../../shared/format';

defineProps<{ label: string; value: number; least: number; most: number }>();
const emit = defineEmits<{ pick: [value: string] }>();

function pick(event: Event): void {
  emit('pick', String(2 ** (event.target as HTMLInputElement).valueAsNumber));
}
</script>

<template>
  <label class="field grow">
    <span>{{ label }}: <strong>{{ Number.isNaN(value) ? '?' : formatNumber(value) }}</strong></span>
    <input
      type="range"
      :min="Math.ceil(Math.log2(least))"
      :max="Math.floor(Math.log2(most))"
      :value="Math.log2(value)"
      :aria-label="label"
      :aria-valuetext="formatNumber(value)"
      @input="pick"
    >
  </label>
</template>
