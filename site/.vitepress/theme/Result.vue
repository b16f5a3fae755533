<!-- Runs a sample once, in a frame of its own, and shows what it logs. -->
<script setup>
import { withBase } from 'vitepress';
import { ref } from 'vue';
import { isComponent } from '../../samples/extract.js';
import { useSiteScheme } from './frames.js';

const LINES_KEPT = 50;

const { sample } = defineProps({ sample: Object });
const frame = ref();
const applyScheme = useSiteScheme(frame);
const output = ref([]);
const state = ref('loading');

function toText(value) {
  if (typeof value !== 'object' || value?.message) return String(value);
  try {
    return JSON.stringify(value, (_key, each) => (each?.nodeType ? `<${each.localName}>` : each));
  } catch {
    return String(value);
  }
}

function onOutput(kind, values) {
  output.value = [...output.value, { kind, text: values.map(toText).join(' ') }].slice(-LINES_KEPT);
}

async function run() {
  applyScheme();
  try {
    const { compile, mounting } = await import(/* @vite-ignore */ location.origin + withBase('/live/compile.js'));
    const script = await compile(sample);
    const html = isComponent(sample) ? '' : sample.html;
    const toEntry = (url) => (isComponent(sample) ? mounting(sample.language, url) : `import '${url}';`);
    state.value = 'running';
    await frame.value?.contentWindow.runSample({ html, css: sample.css, script, toEntry, onOutput });
    state.value = 'ran';
  } catch (error) {
    onOutput('error', [error]);
    state.value = 'failed';
  }
}
</script>

<template>
  <div class="stage" :data-state="state">
    <iframe ref="frame" :src="withBase('/live/sample.html')" title="Result" @load="run" />
  </div>
  <div v-if="output.length" class="output" role="log" aria-label="Console">
    <div v-for="({ kind, text }, index) in output" :key="index" :class="kind">{{ text }}</div>
  </div>
</template>
