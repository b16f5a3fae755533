<script setup>
defineProps({ names: Array, label: String });
const chosen = defineModel();
</script>

<template>
  <div class="tabs" role="group" :aria-label="label">
    <button v-for="name in names" :key="name" type="button" :aria-pressed="name === chosen" @click="chosen = name">
      {{ name }}
    </button>
  </div>
</template>
