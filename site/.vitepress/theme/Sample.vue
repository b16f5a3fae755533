<script>
import { ref } from 'vue';

const NAMES = { js: 'JavaScript', jsx: 'React', vue: 'Vue', svelte: 'Svelte' };
const STORAGE_KEY = 'kit-framework';
const TYPING_PAUSE = 600;

/** One choice for the whole site, kept between visits. */
const framework = ref();
</script>

<script setup>
import { computed, onMounted, onUnmounted, watch } from 'vue';
import baseCss from '../../samples/base.css?raw';
import { isComponent } from '../../samples/extract.js';
import { asOneFile } from '../../samples/whole.js';
import Editor from './Editor.vue';
import Result from './Result.vue';
import Tabs from './Tabs.vue';

const props = defineProps({ source: String });

const original = computed(() => {
  const { html, css, variants } = JSON.parse(decodeURIComponent(props.source));
  const files = [...variants, { language: 'html', code: html }, { language: 'css', code: css }];
  return Object.fromEntries(files.filter(({ code }) => code).map(({ language, code }) => [language, code.trimEnd()]));
});
const files = ref({ ...original.value });
const reset = () => (files.value = { ...original.value });
watch(original, reset);
const isEdited = computed(() => Object.keys(files.value).some((key) => files.value[key] !== original.value[key]));

const languages = Object.keys(NAMES).filter((key) => key in original.value);
const language = computed(() => languages.find((key) => NAMES[key] === framework.value) ?? languages[0]);
const sample = computed(() => {
  const { html = '', css = '', [language.value]: code } = files.value;
  return { language: language.value, code, html, css };
});

const showsPage = computed(() => 'html' in files.value || isComponent(sample.value));
const settings = computed(() => (isComponent(sample.value) ? ['css'] : ['html', 'css']));
const tabs = computed(() => [
  ...languages.map((key) => NAMES[key]),
  ...settings.value.filter((key) => key in files.value).map((key) => key.toUpperCase()),
]);

/** `html` or `css` while one of those is shown in place of the script. */
const setting = ref();
const shown = computed(() => (settings.value.includes(setting.value) ? setting.value : language.value));
const tab = computed({
  get: () => NAMES[shown.value] ?? shown.value.toUpperCase(),
  set(name) {
    const isScript = Object.values(NAMES).includes(name);
    setting.value = isScript ? undefined : name.toLowerCase();
    if (isScript && languages.length > 1) localStorage.setItem(STORAGE_KEY, (framework.value = name));
  },
});

const runs = ref(0);
const root = ref();
let typing;
let observer;

watch([sample, language], ([, now], [, before]) => {
  clearTimeout(typing);
  if (now === before) typing = setTimeout(() => runs.value++, TYPING_PAUSE);
  else if (runs.value) runs.value++;
});

onMounted(() => {
  framework.value ??= localStorage.getItem(STORAGE_KEY);
  // Someone who has asked for less motion starts each sample themselves.
  if (matchMedia('(prefers-reduced-motion: reduce)').matches) return;
  observer = new IntersectionObserver((entries) => (runs.value ||= +entries.at(-1).isIntersecting), {
    rootMargin: '0px 0px -20%',
  });
  observer.observe(root.value);
});

onUnmounted(() => {
  observer?.disconnect();
  clearTimeout(typing);
});

const copyLabel = ref('Copy all');

async function copy() {
  try {
    await navigator.clipboard.writeText(asOneFile({ ...sample.value, css: `${baseCss}\n${sample.value.css}` }));
    copyLabel.value = 'Copied';
  } catch {
    copyLabel.value = 'Not allowed';
  }
  setTimeout(() => (copyLabel.value = 'Copy all'), 1500);
}
</script>

<template>
  <div ref="root" class="workbench sample" :class="{ 'code-only': !showsPage }">
    <div class="panes">
      <div class="source">
        <div class="bar">
          <Tabs v-model="tab" :names="tabs" label="Source" />
          <button v-if="isEdited" type="button" @click="reset">Reset</button>
          <button v-if="!showsPage" type="button" @click="runs++">Run</button>
          <button type="button" title="Copy as one file, with its HTML and CSS" aria-live="polite" @click="copy">
            {{ copyLabel }}
          </button>
        </div>
        <Editor :key="shown" v-model="files[shown]" :language="shown" :label="`${tab} source, editable`" />
      </div>
      <div class="result">
        <div class="bar">
          <span>Result: edit the code to change it</span>
          <button type="button" @click="runs++">{{ runs ? '↻ Replay' : 'Run' }}</button>
        </div>
        <Result v-if="runs" :key="runs" :sample="sample" />
        <div v-else class="stage" />
      </div>
    </div>
  </div>
</template>
