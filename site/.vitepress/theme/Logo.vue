<script setup>
import { onMounted, onUnmounted, ref } from 'vue';

const field = ref();
let stop;

onMounted(async () => {
  const { createLogo } = await import('../../../examples/common/logo.js');
  if (field.value) stop = createLogo(field.value);
});
onUnmounted(() => stop?.());
</script>

<template>
  <div ref="field" class="field" role="img" aria-label="kit" />
</template>

<style>
@import '../../../examples/common/logo.css';
</style>
