<script setup lang="ts">
import { computed } from 'vue';
import { plural } from '../../shared/format';
import PseudoCode from '../PseudoCode.vue';
import StepControls from '../StepControls.vue';
import TaskResult from '../TaskResult.vue';
import TreeDiagram from '../TreeDiagram.vue';
import type { Branch } from '../tree-layout';
import { FIRST_STEP, stepIndex, useStepperState } from '../use-stepper-state';
import { useTask } from '../use-task';
import CallSheet from './CallSheet.vue';
import { comparison } from './comparison';
import { times, written } from './notation';
import type { Call, KaratsubaTrace } from './trace';

const PARTS = ['high', 'low', 'cross'] as const;
const LINES = [
  ['base', 'if n = 1, return x · y'],
  ['split', 'split x and y at m = ⌈n/2⌉ digits'],
  ['high', 'high = karatsuba(x₁, y₁)'],
  ['low', 'low = karatsuba(x₀, y₀)'],
  ['cross', 'cross = karatsuba(x₁ − x₀, y₁ − y₀)'],
  ['combine', 'middle = high + low − cross'],
  ['combine', 'return high·B²ᵐ + middle·Bᵐ + low'],
] as const;

const state = useStepperState({ x: '3141', y: '2718', base: '10' });
const trace = useTask('traceKaratsuba', () => [state.x, state.y, state.base]);
const index = computed(() => stepIndex(state.step, trace.value?.steps.length ?? 0));

function statusOf({ first, last }: Call): Branch['status'] {
  if (index.value === first || index.value === last) return 'current';
  if (index.value < first) return 'waiting';
  return index.value < last ? 'open' : 'done';
}

function branchOf(call: Call, base: number): Branch {
  return {
    label: `${written(call.x, base)}×${written(call.y, base)}`,
    status: statusOf(call),
    children: call.split?.calls.map((part) => branchOf(part, base)) ?? [],
  };
}

function callerOf({ steps }: KaratsubaTrace): Call | undefined {
  return steps.find(({ split }) => split?.calls.includes(steps[index.value]));
}

/** Single digits need no working, so their product goes on the sheet of their caller. */
function sheetOf(trace: KaratsubaTrace): Call {
  const call = trace.steps[index.value];
  return (call.split ? call : callerOf(trace)) ?? call;
}

function lineOf({ steps }: KaratsubaTrace): 'base' | 'split' | 'combine' {
  const { split, last } = steps[index.value];
  if (split === undefined) return 'base';
  return index.value === last ? 'combine' : 'split';
}

function callingLineOf(trace: KaratsubaTrace): (typeof PARTS)[number] | undefined {
  const calls = callerOf(trace)?.split?.calls;
  return calls && PARTS[calls.indexOf(trace.steps[index.value])];
}

function headline({ steps, base }: KaratsubaTrace): string {
  const call = steps[index.value];
  return `${times(call, base)} = ${index.value === call.last ? written(call.product, base) : '?'}`;
}

function narration({ steps }: KaratsubaTrace): string {
  const { split, last } = steps[index.value];
  if (split === undefined) return 'Single digits: multiply them directly.';
  if (index.value === last) return 'The three products are in. Shifts and additions do the rest.';
  return `Split off the low ${plural(split.half, 'digit')} of each, and find three products.`;
}

function tally({ steps }: KaratsubaTrace): string {
  const leaves = steps.filter(({ split }) => split === undefined);
  const done = leaves.filter(({ last }) => last <= index.value).length;
  return `${done} of ${plural(leaves.length, 'product')} of single digits so far.`;
}
</script>

<template>
  <div class="controls" @input="state.step = FIRST_STEP">
    <label class="field grow">
      x
      <input v-model="state.x" type="text" inputmode="numeric">
    </label>
    <label class="field grow">
      y
      <input v-model="state.y" type="text" inputmode="numeric">
    </label>
    <label class="field">
      Work in
      <select v-model="state.base" aria-label="Work in">
        <option value="10">decimal</option>
        <option value="2">binary</option>
      </select>
    </label>
  </div>

  <TaskResult v-slot="{ value }" :task="trace">
    <StepControls :index="index" :steps="value.steps" @go="state.step = $event" />
    <div class="columns even">
      <div>
        <div class="answer narration" role="status">
          <p class="headline">{{ headline(value) }}</p>
          <p>{{ narration(value) }}</p>
          <small>{{ tally(value) }}</small>
        </div>
        <PseudoCode
          heading="karatsuba(x, y), for n digits in base B"
          :lines="LINES"
          :current="lineOf(value)"
          :caller="callingLineOf(value)"
        />
        <p class="comparison">{{ comparison(value) }}</p>
      </div>
      <div>
        <TreeDiagram
          class="calls"
          label="The tree of calls: high, low and cross below each"
          :roots="[branchOf(value.root, value.base)]"
        />
        <CallSheet :call="sheetOf(value)" :base="value.base" :step="index" />
      </div>
    </div>
  </TaskResult>
  <p class="note">
    The middle term x₁y₀ + x₀y₁ would take two more products. It equals high + low − cross, which
    takes one. <code>workspan/bignat</code> splits in binary: choose that to see its own recursion.
  </p>
</template>

<style scoped>
.headline {
  font-size: 22px;
  font-weight: 600;
  font-variant-numeric: tabular-nums;
}

.narration {
  min-height: 128px;
}

.calls {
  margin-top: 16px;
}
</style>
