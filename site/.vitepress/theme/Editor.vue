<script setup>
import { highlight } from '../../highlight.js';

defineProps({ language: String, label: String });
const code = defineModel();

/** A new line starts as far in as the one before. The command, unlike setting the value, can be undone. */
function keepIndent(event) {
  if (event.isComposing) return;
  const { value, selectionStart } = event.target;
  const [indent] = /^ */.exec(value.slice(0, selectionStart).split('\n').pop());
  if (document.execCommand('insertText', false, `\n${indent}`)) event.preventDefault();
}
</script>

<!-- The text area is transparent, and lies exactly over the highlighted copy. -->
<template>
  <div class="editor">
    <pre aria-hidden="true" v-html="`${highlight(code, language)}\n`" />
    <textarea
      v-model="code"
      :aria-label="label"
      spellcheck="false"
      autocapitalize="off"
      autocomplete="off"
      @keydown.enter.exact="keepIndent"
    />
  </div>
</template>
