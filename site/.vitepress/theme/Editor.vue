<script setup>
import { highlight } from '../../highlight.js';

defineProps({ language: String, label: String });
const code = defineModel();
</script>

<!-- The text area is transparent, and lies exactly over the highlighted copy. -->
<template>
  <div class="editor">
    <pre aria-hidden="true" v-html="`${highlight(code, language)}\n`" />
    <textarea v-model="code" :aria-label="label" spellcheck="false" autocapitalize="off" autocomplete="off" />
  </div>
</template>
