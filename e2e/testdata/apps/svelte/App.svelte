<script>
  import { fade } from 'svelte/transition';

  let items = $state([]);
  let text = $state('');

  function add(event) {
    event.preventDefault();
    items.push(text);
    text = '';
  }
</script>

<form onsubmit={add}><input id="new" bind:value={text} /></form>
<ul>
  {#each items as item, i (item)}
    <li out:fade={{ duration: 30 }}>{item}<button type="button" class="remove" aria-label="Remove" onclick={() => items.splice(i, 1)}></button></li>
  {/each}
</ul>
<b id="count">{items.length}</b>

<style>
  li { color: teal; }
</style>
