<script setup>
import { useData, withBase } from 'vitepress';

const props = defineProps({ only: Array });
const { gallery } = useData().theme.value;

const all = gallery.flatMap((group) => group.examples);
const groups = props.only ? [{ examples: props.only.map((name) => all.find((each) => each.name === name)) }] : gallery;
</script>

<template>
  <template v-for="{ title, examples } in groups" :key="title">
    <h2 v-if="title">{{ title }}</h2>
    <div class="cards">
      <a v-for="each in examples" :key="each.name" class="card" :href="withBase(`/examples/${each.name}/`)">
        <img
          v-for="scheme in ['light', 'dark']"
          :key="scheme"
          :class="`when-${scheme}`"
          :src="withBase(`/live/examples/pictures/${each.name}-${scheme}.webp`)"
          alt=""
          loading="lazy"
        />
        <strong>{{ each.title }}</strong>
        <span>{{ each.description }}</span>
      </a>
    </div>
  </template>
</template>

<style scoped>
.cards {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(min(45%, 220px), 1fr));
  gap: clamp(10px, 1.6vw, 20px);
  margin: 20px 0;
}

.cards .card {
  overflow: hidden;
  border: 1px solid var(--line);
  border-radius: 14px;
  background: var(--surface);
  color: var(--vp-c-text-1);
  text-decoration: none;
  transition:
    border-color 0.2s,
    translate 0.2s;
}

.cards .card:hover {
  border-color: var(--coral);
  color: var(--vp-c-text-1);
  translate: 0 -3px;
}

img {
  width: 100%;
  aspect-ratio: 6 / 5;
  object-fit: cover;
  border-bottom: 1px solid var(--line);
}

strong,
span {
  display: block;
  margin: 12px 14px 2px;
}

span {
  margin: 0 14px 14px;
  color: var(--vp-c-text-2);
  font-size: 13.5px;
  font-weight: 400;
  line-height: 1.5;
}
</style>
