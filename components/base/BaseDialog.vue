<script setup lang="ts">
// A side panel that is open while it is mounted. The native <dialog> traps the focus and closes on Escape.
const { title } = defineProps<{ title: string }>()
const emit = defineEmits<{ close: [] }>()

const id = useId()
const dialog = useTemplateRef('dialog')

onMounted(() => dialog.value?.showModal())
// `close()` returns the focus to the element that opened the dialog. Only removing the dialog would not.
onBeforeUnmount(() => dialog.value?.close())
</script>

<template>
  <dialog ref="dialog" :aria-labelledby="id" @close="emit('close')" @click.self="emit('close')">
    <div class="sheet">
      <div class="head">
        <h2 :id="id">{{ title }}</h2>
        <button class="icon-button" :aria-label="t('Close')" @click="emit('close')"><BaseIcon name="close" /></button>
      </div>
      <div class="body"><slot /></div>
      <div v-if="$slots.foot" class="foot stack"><slot name="foot" /></div>
    </div>
  </dialog>
</template>

<style scoped>
dialog {
  --slide-from: 3rem;

  width: min(28rem, 100%);
  max-width: none;
  height: 100dvh;
  max-height: none;
  margin-block: 0;
  margin-inline: auto 0;
  padding: 0;
  border: 0;
  background: var(--paper);
  color: inherit;
  box-shadow: var(--shadow);
  animation: slide-in var(--ease);
}

dialog:dir(rtl) {
  --slide-from: -3rem;
}

dialog::backdrop {
  background: rgb(20 14 8 / 45%);
}

.sheet {
  display: flex;
  flex-direction: column;
  height: 100%;
}

.head {
  display: flex;
  align-items: center;
  justify-content: space-between;
  padding-block: var(--space-3);
  padding-inline: var(--space-5) var(--space-3);
  border-bottom: 1px solid var(--line);
}

.body {
  flex: 1;
  padding: var(--space-5);
  overflow-y: auto;
}

.foot {
  padding: var(--space-5);
  border-top: 1px solid var(--line);
  background: var(--surface);
}

@keyframes slide-in {
  from {
    translate: var(--slide-from);
  }
}
</style>
