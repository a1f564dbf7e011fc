// Loads a kernel on first use, and keeps its workspaces between calls.
import { type Addon, nativeKernel } from './addon';
import { kernels } from './backend';
import type { Binary } from './backends';
import { Heap } from './heap';
import { Workspace } from './workspace';

/** For each function, how many arguments it takes and whether it returns a value. */
type Signatures<Exports> = {
  [Name in keyof Exports]: Exports[Name] extends (...args: infer Args) => infer Result
    ? [parameters: Args['length'], returns: undefined extends Result ? false : true]
    : never;
};

/** The build gives each binary the signatures of its source, as a type only. */
export interface KernelBinary<Exports> extends Binary {
  readonly signatures?: Signatures<Exports>;
}

export interface Kernel<Exports> {
  /**
   * A workspace that holds no scratch, for a synchronous call. Get it once for a call, and pass it
   * down: while it holds scratch, a getter or a callback that calls in gets another, and so cannot
   * move the memory under the first call's views.
   */
  workspace(): Workspace<Exports>;
  /**
   * Lends a workspace that nothing else uses until `job` settles. It is in shared memory if the
   * backend and the host allow: see `Workspace.shared`. It is native only if `runsAddons`.
   */
  withSharedWorkspace<Result>(
    job: (workspace: Workspace<Exports>) => Promise<Result>,
    runsAddons?: boolean,
  ): Promise<Result>;
}

/**
 * Pairs a binary with its fallback, which makes the same exports in TypeScript over the same layout
 * of memory. Nothing is compiled until first use. Mark the call as pure, so that bundlers can drop it.
 *
 * `nativeName`, such as 'fft@1', is that of its native functions. The number goes up whenever their
 * contract changes, so that packages of different releases stay on WebAssembly and do not disagree.
 */
export function defineKernel<Exports extends object>(
  binary: KernelBinary<NoInfer<Exports>>,
  fallback: (heap: Heap) => Exports,
  nativeName?: string,
): Kernel<Exports> {
  /** One for each depth at which calls have nested. */
  let own: Workspace<Exports>[] = [];
  let spare: { workspace: Workspace<Exports>; addon?: Addon } | undefined;

  function release(): void {
    own = [];
    spare = undefined;
  }

  function open(threads: boolean, addon?: Addon): Workspace<Exports> {
    kernels.releases.add(release);
    return new Workspace(new Heap(binary, fallback, threads, nativeKernel(addon, nativeName)));
  }

  return {
    workspace() {
      for (let depth = 0; ; depth++) {
        if (depth === own.length) own.push(open(false, kernels.addon));
        if (!own[depth].inUse) return own[depth];
      }
    },

    async withSharedWorkspace(job, runsAddons) {
      const { backend, addon } = kernels;
      const wanted = runsAddons ? addon : undefined;
      const workspace = spare && spare.addon === wanted ? spare.workspace : open(true, wanted);
      spare = undefined;
      // After a failure the workspace is dropped, since a stopped worker may still write to it.
      const result = await job(workspace);
      if (backend === kernels.backend) spare = { workspace, addon: wanted };
      kernels.releases.add(release);
      return result;
    },
  };
}
