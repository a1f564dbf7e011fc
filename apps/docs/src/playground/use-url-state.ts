// A view's state, as text, mirrored in the query string. Values at their defaults are left out.
import { useRouter } from 'vitepress';
import { onMounted, onUnmounted, reactive, watch } from 'vue';

/** Safari throws if the address changes more than 100 times in 30 seconds. */
const WRITE_MILLISECONDS = 310;

/**
 * Call it before `useTask`, so that the first job sees the state in the address. `implied` holds
 * what a query means by leaving out a key, where that is not the default. Such a key is written in
 * every query.
 */
export function useUrlState<Key extends string>(
  defaults: Record<Key, string>,
  implied: Partial<Record<string, string>> = {},
): Record<Key, string> {
  const state = reactive({ ...defaults }) as Record<Key, string>;
  const keys = Object.keys(defaults) as Key[];
  let path: string | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function read(): void {
    if (location.pathname !== path) return;
    const query = new URLSearchParams(location.search);
    const absent = keys.some((key) => query.has(key)) ? { ...defaults, ...implied } : defaults;
    for (const key of keys) state[key] = query.get(key) ?? absent[key];
  }

  function write(): void {
    timer = undefined;
    if (location.pathname !== path) return;
    const isChanged = (key: Key): boolean => state[key] !== defaults[key];
    const kept = keys.some(isChanged) ? keys.filter((key) => isChanged(key) || key in implied) : [];
    const url = new URL(location.href);
    url.search = String(new URLSearchParams(kept.map((key) => [key, state[key]])));
    history.replaceState(history.state, '', url);
  }

  // The page is rendered ahead of time with the defaults, so the address is read after mounting.
  onMounted(() => {
    path = location.pathname;
    read();
    watch(state, () => {
      timer ??= setTimeout(write, WRITE_MILLISECONDS);
    });
  });
  // A link or the Back button can change the query and keep the page.
  useRouter().onAfterRouteChange = read;
  onUnmounted(() => clearTimeout(timer));
  return state;
}
