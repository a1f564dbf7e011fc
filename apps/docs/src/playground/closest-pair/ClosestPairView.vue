<script setup lang="ts">
import { computed } from 'vue';
import { formatNumber, plural } from '../../shared/format';
import PseudoCode from '../PseudoCode.vue';
import StepControls from '../StepControls.vue';
import TaskResult from '../TaskResult.vue';
import { FIRST_STEP, stepIndex, useStepperState } from '../use-stepper-state';
import { useTask } from '../use-task';
import PointBoard from './PointBoard.vue';
import { type Point, parsePoints, randomPoints, togglePoint, writePoints } from './points';

/** The closest pair of these crosses the first dividing line. */
const OPENING =
  '6,18 11,52 17,33 22,8 27,62 31,41 38,22 43,55 46,7 47,33 ' +
  '53,38 56,16 58,64 66,47 71,27 77,6 81,60 86,39 92,17 95,54';

const LINES = [
  ['base', 'if there are at most 3, try every pair'],
  ['divide', 'divide them at the median x'],
  ['left', 'a = closest(left half)'],
  ['right', 'b = closest(right half)'],
  ['strip', 'δ = min(a, b); take the strip within δ of the line'],
  ['compare', 'compare each point in it with those up to δ higher'],
  ['return', 'return the closest pair found'],
] as const;

const state = useStepperState({ points: OPENING });
const trace = useTask('traceClosestPair', () => [state.points]);

const steps = computed(() => trace.value?.steps ?? []);
const index = computed(() => stepIndex(state.step, steps.value.length));
const step = computed(() => steps.value.at(index.value));

function place(points: readonly Point[]): void {
  Object.assign(state, { points: writePoints(points), step: FIRST_STEP });
}

function toggle(at: Point, reach: number): void {
  // The trace can lag behind quick clicks, so this starts from the text.
  let points: Point[];
  try {
    points = parsePoints(state.points);
  } catch {
    // The trace shows what is wrong with the text, which a click must not wipe out.
    return;
  }
  place(togglePoint(points, at, reach));
}
</script>

<template>
  <div class="columns board-first">
    <div>
      <PointBoard :points="trace.value?.points ?? []" :step="step" @toggle="toggle" />
      <p id="board-help" class="note">
        Click or tap to add a point, or to remove one. With the keyboard, the arrows move a cursor,
        in small steps with Shift, and Enter adds or removes.
      </p>
    </div>

    <TaskResult v-slot="{ value: { points, result } }" :task="trace">
      <template v-if="result && step">
        <StepControls :index="index" :steps="steps" @go="state.step = $event" />
        <div class="answer narration" role="status">
          <p>{{ step.note }}</p>
          <small
            >Depth {{ step.depth }}, with {{ plural(step.distances, 'distance') }} so far</small
          >
        </div>
        <PseudoCode
          heading="closest(points)"
          :lines="LINES"
          :current="step.phase"
          :caller="step.side"
        />
        <p class="note">
          <code>closestPair</code> finds {{ formatNumber(result.distance) }}, and computes
          {{ plural(result.distances, 'distance') }}. Trying every pair takes
          {{ formatNumber((points.length * (points.length - 1)) / 2) }}.
        </p>
      </template>
      <p v-else class="answer" role="status">Add at least two points.</p>
    </TaskResult>
  </div>

  <div class="controls">
    <label class="field wide">
      Points
      <input v-model="state.points" type="text" spellcheck="false" @input="state.step = FIRST_STEP">
    </label>
    <button type="button" @click="place(randomPoints(24, Date.now()))">Random points</button>
    <button type="button" @click="place([])">Clear</button>
  </div>
</template>

<style scoped>
.narration {
  min-height: 168px;
}
</style>
