<script setup>
import { presence, useSpringValue, useValueRef, vAnimated, vLayout, vReorder } from 'kit/vue';
import { ref } from 'vue';
import { ANSWER, NOTES, TABS, TASKS } from '../content.js';
import { fade, lively, pop, reveal, slide, unfold } from '../states.js';

const isOpen = ref(false);
const isUnfolded = ref(false);
const current = ref(TABS[0]);
const toasts = ref([]);
const sent = ref(0);
const tasks = ref(TASKS);
const count = ref(0);
const smooth = useValueRef(useSpringValue(count, { bounce: 0, duration: 400 }));
</script>

<template>
  <section id="modal">
    <h2>Modal</h2>
    <button @click="isOpen = true">Open</button>
    <Transition v-bind="presence">
      <div v-if="isOpen" v-animated="fade" class="backdrop" @click="isOpen = false">
        <div v-animated="pop" role="dialog" aria-label="Saved">
          <p>Your changes are saved.</p>
          <button>Close</button>
        </div>
      </div>
    </Transition>
  </section>
  <section id="like">
    <h2>Hover and press</h2>
    <button v-animated="lively">Like</button>
  </section>
  <section id="counter">
    <h2>Counter</h2>
    <button @click="count += 100">Add 100</button>
    <output>{{ Math.round(smooth) }}</output>
  </section>
  <section id="tabs">
    <h2>Tabs</h2>
    <nav v-layout>
      <button v-for="tab in TABS" :key="tab" :aria-current="tab === current" @click="current = tab">
        {{ tab }}
        <span v-if="tab === current" class="marker" data-layout-id="marker" />
      </button>
    </nav>
  </section>
  <section id="accordion">
    <h2>Accordion</h2>
    <button :aria-expanded="isUnfolded" @click="isUnfolded = !isUnfolded">How does it work?</button>
    <Transition v-bind="presence">
      <div v-if="isUnfolded" v-animated="unfold" class="answer">
        <p>{{ ANSWER }}</p>
      </div>
    </Transition>
  </section>
  <section id="toasts">
    <h2>Toasts</h2>
    <button @click="toasts.push(++sent)">Notify</button>
    <div v-layout="slide" class="toasts">
      <button v-for="(id, index) in toasts" :key="id" @click="toasts.splice(index, 1)">Message {{ id }}</button>
    </div>
  </section>
  <section id="tasks">
    <h2>Sortable list</h2>
    <ul v-reorder="{ values: tasks, onReorder: (sorted) => (tasks = sorted) }">
      <li v-for="task in tasks" :key="task">{{ task }}</li>
    </ul>
  </section>
  <article v-for="note in NOTES" :key="note" v-animated="reveal">{{ note }}</article>
</template>
