<script>
  let todos = $state([]);
  let title = $state('');
  let serial = 0;
  const left = $derived(todos.filter(({ done }) => !done).length);

  function onkeydown({ key }) {
    if (key !== 'Enter') return;
    todos.push({ id: ++serial, title: title.trim(), done: false });
    title = '';
  }
</script>

<section class="todoapp">
  <header><h1>todos</h1><input class="new-todo" bind:value={title} {onkeydown} /></header>
  <ul class="todo-list">
    {#each todos as todo (todo.id)}
      <li class:completed={todo.done} data-id={todo.id}>
        <div class="view">
          <input id="todo-{todo.id}" class="toggle" type="checkbox" bind:checked={todo.done} /><label for="todo-{todo.id}">{todo.title}</label>
          <button type="button" class="destroy" aria-label="Remove" onclick={() => todos.splice(todos.indexOf(todo), 1)}></button>
        </div>
      </li>
    {/each}
  </ul>
  {#if todos.length}
    <footer class="footer"><span class="todo-count"><strong>{left}</strong> left</span><ul class="filters"><li><a class="selected" href="#/">All</a></li><li><a href="#/active">Active</a></li><li><a href="#/completed">Completed</a></li></ul></footer>
  {/if}
</section>
