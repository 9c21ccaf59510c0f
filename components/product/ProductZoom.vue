<script setup lang="ts">
import { isRightToLeft } from '#shared/languages'
import type { Picture } from '#shared/types/catalog'

// The pictures over the whole screen. They swipe, and a tap or a click enlarges one at that spot.
const { pictures, start } = defineProps<{ pictures: Picture[], start: number }>()
const emit = defineEmits<{ close: [] }>()

const dialog = useTemplateRef('dialog')
const track = useTemplateRef('track')
const lens = useTemplateRef('lens')
const shown = ref(start)
const enlarged = ref(false)

// From right to left, the next picture lies to the left, and `scrollLeft` runs from 0 into the negative.
const isMirrored = isRightToLeft(useLanguage().code)
const rightward = isMirrored ? -1 : 1

function show(index: number): void {
  enlarged.value = false
  shown.value = (index + pictures.length) % pictures.length
  track.value?.scrollTo(rightward * shown.value * track.value.clientWidth, 0)
}

function noteShown(): void {
  if (track.value) shown.value = Math.round(Math.abs(track.value.scrollLeft) / track.value.clientWidth)
}

/** Scrolls to the part of the picture that lies under the pointer, or to its middle. */
function aim(pointer?: MouseEvent): void {
  if (!lens.value) return
  const { x, y, width, height } = lens.value.getBoundingClientRect()
  const [across, down] = pointer ? [(pointer.clientX - x) / width, (pointer.clientY - y) / height] : [0.5, 0.5]
  const left = (isMirrored ? across - 1 : across) * (lens.value.scrollWidth - width)
  lens.value.scrollTo(left, down * (lens.value.scrollHeight - height))
}

async function toggle(pointer?: MouseEvent): Promise<void> {
  enlarged.value = !enlarged.value
  await nextTick()
  aim(pointer)
}

/** In an enlarged picture, the arrow keys scroll. */
function step(event: KeyboardEvent, by: number): void {
  if (event.target === lens.value) return
  event.preventDefault()
  show(shown.value + by)
}

onMounted(() => {
  dialog.value?.showModal()
  show(start)
})
onBeforeUnmount(() => dialog.value?.close())
</script>

<template>
  <dialog
    ref="dialog"
    :aria-label="t('Pictures')"
    @close="emit('close')"
    @keydown.left="step($event, -rightward)"
    @keydown.right="step($event, rightward)"
  >
    <div class="tools">
      <p class="small muted" role="status">
        {{ t('{number} of {total}', { number: shown + 1, total: pictures.length }) }}
      </p>
      <template v-if="pictures.length > 1">
        <button class="icon-button" :aria-label="t('Previous picture')" @click="show(shown - 1)">
          <BaseIcon name="arrow-left" />
        </button>
        <button class="icon-button" :aria-label="t('Next picture')" @click="show(shown + 1)">
          <BaseIcon name="arrow-right" />
        </button>
      </template>
      <button class="icon-button" :aria-label="enlarged ? t('Zoom out') : t('Zoom in')" @click="toggle()">
        <BaseIcon :name="enlarged ? 'minus' : 'plus'" />
      </button>
      <button class="icon-button" :aria-label="t('Close')" autofocus @click="emit('close')">
        <BaseIcon name="close" />
      </button>
    </div>
    <div
      ref="track"
      class="slides"
      role="group"
      :aria-label="t('All pictures')"
      tabindex="0"
      :inert="enlarged"
      @scroll.passive="noteShown"
      @click="toggle"
    >
      <BasePicture v-for="(picture, index) in pictures" :key="index" :picture="picture" sizes="100vw" whole />
    </div>
    <div
      v-if="enlarged"
      ref="lens"
      class="lens"
      role="group"
      :aria-label="t('Enlarged picture')"
      tabindex="0"
      @pointermove="$event.pointerType === 'mouse' && aim($event)"
      @click="toggle"
    >
      <BasePicture :picture="pictures[shown]" sizes="250vw" whole eager />
    </div>
  </dialog>
</template>

<style scoped>
dialog {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  width: 100%;
  max-width: none;
  height: 100dvh;
  max-height: none;
  padding: 0;
  border: 0;
  background: var(--paper);
  color: inherit;
}

dialog:not([open]) {
  display: none;
}

.tools {
  display: flex;
  align-items: center;
  padding-block: 0.375rem;
  padding-inline: var(--space-4) var(--space-2);
}

p {
  flex: 1;
}

.slides,
.lens {
  grid-area: 2 / 1;
  overflow: auto;
  outline-offset: -2px;
  overscroll-behavior: contain;
  scrollbar-width: none;
}

.slides {
  display: flex;
  scroll-snap-type: x mandatory;
  cursor: zoom-in;
}

.lens {
  z-index: 1;
  display: grid;
  background: var(--paper);
  cursor: zoom-out;
}

dialog .picture {
  aspect-ratio: auto;
  border-radius: 0;
  background: none;
}

.slides .picture {
  flex: none;
  height: 100%;
  scroll-snap-align: center;
  scroll-snap-stop: always;
}

.lens .picture {
  width: min(250vw, max(120rem, 100vw));
  max-width: none;
  margin: auto;
}
</style>
