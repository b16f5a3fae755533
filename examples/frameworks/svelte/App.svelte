<script>
  import { createValue, springValue } from 'kit/reactive';
  import { animated, layout, presence, reorder } from 'kit/svelte';
  import { ANSWER, NOTES, TABS, TASKS } from '../content.js';
  import { fade, lively, pop, reveal, slide, unfold } from '../states.js';

  let isOpen = $state(false);
  let isUnfolded = $state(false);
  let current = $state(TABS[0]);
  let toasts = $state([]);
  let sent = 0;
  let tasks = $state(TASKS);
  const count = createValue(0);
  const smooth = springValue(count, { bounce: 0, duration: 400 });
</script>

<section id="modal">
  <h2>Modal</h2>
  <button onclick={() => (isOpen = true)}>Open</button>
  {#if isOpen}
    <div class="backdrop" role="presentation" transition:presence {@attach animated(fade)} onclick={() => (isOpen = false)}>
      <div role="dialog" aria-label="Saved" {@attach animated(pop)}>
        <p>Your changes are saved.</p>
        <button>Close</button>
      </div>
    </div>
  {/if}
</section>
<section id="like">
  <h2>Hover and press</h2>
  <button {@attach animated(lively)}>Like</button>
</section>
<section id="counter">
  <h2>Counter</h2>
  <button onclick={() => ($count += 100)}>Add 100</button>
  <output>{Math.round($smooth)}</output>
</section>
<section id="tabs">
  <h2>Tabs</h2>
  <nav {@attach layout()}>
    {#each TABS as tab (tab)}
      <button aria-current={tab === current} onclick={() => (current = tab)}>
        {tab}
        {#if tab === current}<span class="marker" data-layout-id="marker"></span>{/if}
      </button>
    {/each}
  </nav>
</section>
<section id="accordion">
  <h2>Accordion</h2>
  <button aria-expanded={isUnfolded} onclick={() => (isUnfolded = !isUnfolded)}>How does it work?</button>
  {#if isUnfolded}
    <div class="answer" transition:presence {@attach animated(unfold)}><p>{ANSWER}</p></div>
  {/if}
</section>
<section id="toasts">
  <h2>Toasts</h2>
  <button onclick={() => toasts.push(++sent)}>Notify</button>
  <div class="toasts" {@attach layout(slide)}>
    {#each toasts as id, index (id)}
      <button onclick={() => toasts.splice(index, 1)}>Message {id}</button>
    {/each}
  </div>
</section>
<section id="tasks">
  <h2>Sortable list</h2>
  <ul {@attach reorder({ values: tasks, onReorder: (sorted) => (tasks = sorted) })}>
    {#each tasks as task (task)}<li>{task}</li>{/each}
  </ul>
</section>
{#each NOTES as note (note)}
  <article {@attach animated(reveal)}>{note}</article>
{/each}
