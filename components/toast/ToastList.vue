<script setup lang="ts">
const store = useToastStore()
</script>

<template>
  <div class="toasts" aria-live="polite">
    <p class="visually-hidden" role="status">{{ store.announcement }}</p>
    <div
      v-for="toast in store.toasts"
      :key="toast.message"
      class="toast"
      :role="toast.kind === 'error' ? 'alert' : undefined"
    >
      <p>{{ toast.message }}</p>
      <button class="icon-button" :aria-label="t('Dismiss')" @click="store.dismiss(toast)">
        <BaseIcon name="close" :size="18" />
      </button>
    </div>
  </div>
</template>

<style scoped>
.toasts {
  position: fixed;
  z-index: 10;
  inset: auto var(--space-4) var(--space-4);
  display: grid;
  gap: var(--space-2);
  justify-items: center;
  pointer-events: none;
}

.toast {
  display: flex;
  align-items: center;
  justify-content: space-between;
  width: min(28rem, 100%);
  padding-block: var(--space-1);
  padding-inline: var(--space-4) var(--space-1);
  border-radius: var(--radius-l);
  background: var(--ink);
  color: var(--paper);
  font-size: var(--text-s);
  pointer-events: auto;
  animation: rise var(--ease);
}

.toast p {
  padding-block: var(--space-2);
}

.toast button {
  color: inherit;
  outline-color: var(--paper);
  outline-offset: -4px;
}

@keyframes rise {
  from {
    translate: 0 1rem;
  }
}
</style>
