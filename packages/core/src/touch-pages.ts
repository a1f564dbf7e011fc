// The system maps new memory page by page as it is first written, which can cost as much as the
// arithmetic. The calling thread is idle while a pool works, so it can get that done in the meantime.

const SYSTEM_PAGE_BYTES = 4096;

/** Writes to each page of `view`, and changes nothing, even while a worker writes there too. */
export function touchPages(view: ArrayBufferView): void {
  const bytes = new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
  // One instruction, and so one fault. `Atomics.or` reads and then writes, which takes two.
  for (let at = 0; at < bytes.length; at += SYSTEM_PAGE_BYTES)
    Atomics.compareExchange(bytes, at, 0, 0);
}
