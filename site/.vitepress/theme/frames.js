import { useData } from 'vitepress';
import { watch } from 'vue';

/** Keeps the page in a frame as light or dark as the site. Call the result when the frame has loaded. */
export function useSiteScheme(frame) {
  const { isDark } = useData();
  const apply = () =>
    frame.value?.contentDocument?.documentElement.style.setProperty('color-scheme', isDark.value ? 'dark' : 'light');
  watch(isDark, apply);
  return apply;
}
