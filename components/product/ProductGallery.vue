<script setup lang="ts">
import { isRightToLeft } from '#shared/languages'
import { parseMedia } from '#shared/media'
import type { Picture } from '#shared/types/catalog'

const { pictures, preferred, alt = '' } = defineProps<{
  pictures: Picture[]
  /** The index of the chosen variant's picture. */
  preferred: number | null
  /** The alt text of pictures that have none. */
  alt?: string
}>()

const track = useTemplateRef('track')
const shown = ref(0)
const zoomed = ref<number | null>(null)

// The picture that the page opens with comes first, since the server cannot scroll to it.
const first = preferred ?? 0
const slides = computed(() => [...pictures.slice(first), ...pictures.slice(0, first)]
  .map(picture => ({ ...picture, alt: picture.alt || alt })))

function ratioOf(picture: Picture | undefined): number {
  const media = parseMedia(picture?.url ?? '')
  return media ? Math.min(Math.max(media.width / media.height, 2 / 3), 3 / 2) : 4 / 5
}

const frame = computed(() => ratioOf(slides.value[0]))

const startEdge = isRightToLeft(useLanguage().code) ? 'right' : 'left'

function distanceTo(slide: Element | undefined): number {
  return Number(slide?.getBoundingClientRect()[startEdge]) - Number(track.value?.getBoundingClientRect()[startEdge])
}

function show(index: number): void {
  track.value?.scrollBy(distanceTo(track.value.children[index]), 0)
  shown.value = index
}

function noteShown(): void {
  const distances = [...track.value?.children ?? []].map(slide => Math.abs(distanceTo(slide)))
  shown.value = distances.indexOf(Math.min(...distances))
}

watch(() => preferred, index => index === null || show((index - first + pictures.length) % pictures.length))
</script>

<template>
  <div class="gallery" :class="{ several: slides.length > 1, landscape: frame > 1 }" :style="{ '--frame': frame }">
    <!-- It swipes by scrolling. Without JavaScript, a link opens the picture's file. -->
    <div ref="track" class="track" @scroll.passive="noteShown">
      <a
        v-for="(picture, index) in slides"
        :key="index"
        :href="picture.url ?? undefined"
        :class="{ shown: index === shown }"
        :style="{ '--ratio': ratioOf(picture) }"
        :tabindex="index === shown ? 0 : -1"
        :aria-label="t('Enlarge picture {number}', { number: index + 1 })"
        :aria-description="picture.alt"
        @click.prevent="zoomed = index"
      >
        <BasePicture
          :picture="picture"
          sizes="(min-width: 90rem) 42rem, (min-width: 48rem) 48vw, 92vw"
          whole
          :eager="!index"
          :fetchpriority="index ? undefined : 'high'"
        />
      </a>
      <BasePicture v-if="!slides.length" :picture="null" />
    </div>
    <ul v-if="slides.length > 1" class="thumbnails" :aria-label="t('Pictures')">
      <li v-for="(picture, index) in slides" :key="index">
        <a
          :href="picture.url ?? undefined"
          :aria-label="t('Show picture {number}', { number: index + 1 })"
          :aria-current="index === shown"
          @click.prevent="show(index)"
        >
          <BasePicture :picture="picture" decorative />
        </a>
      </li>
    </ul>
    <LazyProductZoom v-if="zoomed !== null" :pictures="slides" :start="zoomed" @close="zoomed = null" />
  </div>
</template>

<style scoped>
.gallery {
  position: relative;
}

.track {
  display: flex;
  gap: var(--space-2);
  overflow-x: auto;
  scroll-snap-type: x mandatory;
  scrollbar-width: none;
}

.gallery .track > * {
  position: relative;
  flex: none;
  overflow: hidden;
  border-radius: var(--radius-l);
  scroll-snap-align: start;
}

.track a {
  cursor: zoom-in;
}

.track a:focus-visible::after {
  content: '';
  position: absolute;
  inset: 0;
  border: 3px solid var(--accent);
  border-radius: inherit;
}

.track img {
  height: 100%;
  aspect-ratio: auto;
  border-radius: 0;
}

/* A strip of pictures in their own shapes, low enough to leave the first screen room for the price and the button. */
@media (width < 48rem) {
  .track {
    --widest: 92vw;

    justify-content: safe center;
    height: min(max(100svh - var(--beside-gallery, 21.5rem), 13rem), var(--widest) / var(--frame));
    margin-inline: calc(-1 * var(--gutter));
    padding-inline: var(--gutter);
    scroll-padding-inline: var(--gutter);
  }

  /* The next picture shows at the edge, which says that there is one. */
  .several .track {
    --widest: 84vw;
  }

  .gallery .track > * {
    width: auto;
    max-width: var(--widest);
    height: 100%;
    aspect-ratio: var(--ratio, 4 / 5);
  }

  .thumbnails {
    display: none;
  }
}

@media (width >= 48rem) {
  /* The first picture sets the shape for all, so that nothing shifts when the picture changes. */
  .gallery .track > * {
    width: 100%;
    aspect-ratio: var(--frame);
  }

  .thumbnails {
    display: flex;
    gap: var(--space-2);
    margin: var(--space-2) -4px 0;
    padding: 4px;
    overflow: auto;
    scrollbar-width: thin;
  }
}

li {
  flex: none;
  width: 4rem;
}

li a {
  display: block;
  border-radius: var(--radius);
}

li img {
  aspect-ratio: var(--card-ratio);
  object-fit: var(--card-fit);
}

[aria-current='true'] {
  box-shadow: 0 0 0 2px var(--paper), 0 0 0 3.5px var(--ink);
}

@media (width >= 64rem) {
  .several {
    padding-inline-start: 5.5rem;
  }

  .thumbnails {
    position: absolute;
    inset-block: -4px 0;
    inset-inline: 0 auto;
    flex-direction: column;
    margin-top: 0;
  }

  li {
    width: 4.5rem;
  }
}
</style>
