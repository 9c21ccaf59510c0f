<script setup lang="ts">
import type { Upload } from '#layers/admin/shared/media'
import type { AdminProduct } from '#layers/admin/shared/products'

const { form, saved } = defineProps<{ form: Form, saved: AdminProduct['images'] }>()

const t = useTranslate()
const toast = useToastStore()
const list = useTemplateRef('list')
const images = useFormRows(form, 'images')
const pictures = shallowReactive(new Map(saved.map(({ source, picture }) => [source, picture])))

function add({ source, picture }: Upload): void {
  pictures.set(source, picture)
  if (!images.value.some(image => image.source === source)) images.value = [...images.value, { source, alt: '' }]
}

async function move(from: number, step: -1 | 1): Promise<void> {
  const order = [...images.value]
  const to = from + step
  if (!order[to]) return
  order.splice(to, 0, ...order.splice(from, 1))
  images.value = order
  toast.announce(t('Moved to place {place} of {total}.', { place: to + 1, total: order.length }))
  await nextTick()
  list.value?.children[to]?.querySelectorAll('button')[step < 0 ? 0 : 1]?.focus()
}

function remove(index: number): void {
  images.value = images.value.filter((_, other) => other !== index)
}
</script>

<template>
  <section class="panel stack">
    <h2>{{ t('Images') }}</h2>
    <ol v-if="images.length" ref="list" class="admin-images">
      <li v-for="({ source = '' }, index) in images" :key="index">
        <BasePicture :picture="pictures.get(source)" sizes="10rem" decorative />
        <input type="hidden" :name="`images.${index}.source`" :value="source">
        <BaseField
          :name="`images.${index}.alt`"
          :label="t('Alt text of image {number}', { number: index + 1 })"
          :rows="3"
          :hint="pictures.get(source)?.url ? undefined : t('Not downloaded yet, so shoppers do not see it.')"
        />
        <div>
          <button
            type="button"
            class="icon-button"
            :aria-label="t('Move image {number} earlier', { number: index + 1 })"
            :aria-disabled="index === 0"
            @click="move(index, -1)"
          >
            <BaseIcon name="arrow-left" :size="18" />
          </button>
          <button
            type="button"
            class="icon-button"
            :aria-label="t('Move image {number} later', { number: index + 1 })"
            :aria-disabled="index === images.length - 1"
            @click="move(index, 1)"
          >
            <BaseIcon name="arrow-right" :size="18" />
          </button>
          <button
            type="button"
            class="icon-button"
            :aria-label="t('Remove image {number}', { number: index + 1 })"
            @click="remove(index)"
          >
            <BaseIcon name="close" :size="18" />
          </button>
        </div>
      </li>
    </ol>
    <p class="small muted">
      {{ t('The first image stands for the product in lists. Alt text describes it to those who cannot see it.') }}
    </p>
    <AdminImageUpload multiple :label="t('Add images')" @uploaded="add" />
  </section>
</template>
