<template>
  <div class="field-row"><slot /></div>
</template>

<style scoped>
.field-row {
  display: grid;
  grid-auto-columns: minmax(0, 1fr);
  grid-auto-flow: column;
  align-items: start;
  gap: var(--space-2);
}
</style>
