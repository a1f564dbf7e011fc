// Kernel loading, for the @workspan packages. Only `backend`, `setBackend` and `releaseMemory` are
// for users: the rest changes with the packages, which pin the version of core that they need.
export { type Addon, type AddonAddress, type AddonExports, openAddon } from './kernel/addon';
export { backend, releaseMemory, setBackend, useAddon } from './kernel/backend';
export { defineKernel, type Kernel, type KernelBinary } from './kernel/define-kernel';
export type { Heap } from './kernel/heap';
export { checkAsyncOptions, type Plan, runPlan, runPlanAsync, type Step } from './kernel/plan';
export type { Workspace } from './kernel/workspace';
