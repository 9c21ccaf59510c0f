<script setup lang="ts">
// Moves and removes one item of a list in a form.
const { list, index, labels, movable = true } = defineProps<{
  list: FormList
  index: number
  /** For a screen reader, such as "Move link 2 up". */
  labels: { up: string, down: string, remove: string }
  movable?: boolean
}>()

/** The fields stay where they are and swap their values, so the focus has to follow. */
function move(by: number, { currentTarget: button }: Event): void {
  list.swap(index, index + by)
  const item = button instanceof Element ? button.closest('li') : null
  const target = by < 0 ? item?.previousElementSibling : item?.nextElementSibling
  target?.querySelector<HTMLElement>(`[data-by='${by}']`)?.focus()
}
</script>

<template>
  <div class="admin-item-buttons">
    <template v-if="movable">
      <button
        v-for="by in [-1, 1]"
        :key="by"
        type="button"
        class="icon-button"
        :data-by="by"
        :aria-label="by < 0 ? labels.up : labels.down"
        :aria-disabled="!list.names.value[index + by]"
        @click="move(by, $event)"
      >
        <BaseIcon :name="by < 0 ? 'arrow-left' : 'arrow-right'" :size="18" />
      </button>
    </template>
    <button type="button" class="icon-button" :aria-label="labels.remove" @click="list.remove(index)">
      <BaseIcon name="close" :size="18" />
    </button>
  </div>
</template>
