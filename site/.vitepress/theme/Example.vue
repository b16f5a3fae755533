<script setup>
import { useData, withBase } from 'vitepress';
import { computed, onMounted, ref } from 'vue';
import { highlight } from '../../highlight.js';
import { useSiteScheme } from './frames.js';
import Tabs from './Tabs.vue';

const { name, title, description, isWholePage, ...params } = useData().params.value;
const sources = JSON.parse(decodeURIComponent(params.sources));

const address = withBase(`/live/examples/${name}/index.html`);
const frame = ref();
const applyScheme = useSiteScheme(frame);
const runs = ref(0);
onMounted(() => runs.value++);

const file = ref(sources[0].file);
const source = computed(() => sources.find((each) => each.file === file.value).code);
</script>

<template>
  <h1>{{ title }}</h1>
  <p>{{ description }}</p>
  <div class="workbench example" :class="{ wide: isWholePage }">
    <div class="panes">
      <div class="result">
        <div class="bar">
          <button type="button" @click="runs++">↻ Replay</button>
          <a :href="address" target="_blank">Open by itself ↗</a>
        </div>
        <div class="stage">
          <iframe v-if="runs" ref="frame" :key="runs" :src="address" :title="title" @load="applyScheme" />
        </div>
      </div>
      <div class="source">
        <div class="bar"><Tabs v-model="file" :names="sources.map((each) => each.file)" label="File" /></div>
        <div :key="file" class="editor" tabindex="0"><pre v-html="highlight(source, file.split('.').pop())" /></div>
      </div>
    </div>
  </div>
</template>
