// The portable ways to run a kernel, fastest first. Each may refuse any one kernel or memory:
// a content security policy forbids compiling, workerd allows it only at start-up,
// and a limit on address space, or a phone, rations memories. The next in the table is then tried.

/** A name for `setBackend`. */
export type Backend = 'wasm' | 'js' | 'native';

export const PAGE_BYTES = 65_536;
const FLAG_SHARED = 2;

/** What the build makes of an AssemblyScript file. */
export interface Binary {
  readonly base64: string;
  /** The one byte in which the module for shared memory differs. */
  readonly memoryFlagsAt: number;
}

/** A kernel in each form that a backend can run. */
export interface Forms {
  readonly binary: Binary;
  /** Makes the same functions in JavaScript. */
  fallback(): object;
}

/** A kernel's functions, bound to one memory. */
export interface Instance {
  readonly functions: object;
  readonly buffer: ArrayBufferLike;
  /** Present if other threads can run the kernel on this memory. */
  readonly shared?: { readonly module: WebAssembly.Module; readonly memory: WebAssembly.Memory };
}

export interface Runner {
  readonly name: Backend;
  /** Whether it runs compiled vector code, which repays a copy into scratch much sooner. */
  readonly compiled: boolean;
  readonly shared: boolean;
  /** Throws if the host refuses. */
  open(forms: Forms, pages: number): Instance;
}

function compile({ base64, memoryFlagsAt }: Binary, shared: boolean): WebAssembly.Module {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  if (shared) bytes[memoryFlagsAt] |= FLAG_SHARED;
  return new WebAssembly.Module(bytes);
}

function webAssembly(shared: boolean): Runner {
  const modules = new WeakMap<Binary, WebAssembly.Module>();
  return {
    name: 'wasm',
    compiled: true,
    shared,
    open({ binary }, initial) {
      const module = modules.get(binary) ?? compile(binary, shared);
      modules.set(binary, module);
      // It never grows. Some hosts set aside the whole maximum at once, or refuse a large one.
      const memory = new WebAssembly.Memory({ initial, maximum: initial, shared });
      const functions = new WebAssembly.Instance(module, { env: { memory } }).exports;
      return { functions, buffer: memory.buffer, shared: shared ? { module, memory } : undefined };
    },
  };
}

const javaScript: Runner = {
  name: 'js',
  compiled: false,
  shared: false,
  open: (forms, pages) => ({
    functions: forms.fallback(),
    buffer: new ArrayBuffer(pages * PAGE_BYTES),
  }),
};

export const RUNNERS: readonly Runner[] = [
  /* @__PURE__ */ webAssembly(true),
  /* @__PURE__ */ webAssembly(false),
  javaScript,
];
