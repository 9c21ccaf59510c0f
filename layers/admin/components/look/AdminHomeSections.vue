<script setup lang="ts">
import { MAX_SECTIONS, sectionOf, type SectionSetting } from '#shared/schemas/look'

const { form } = defineProps<{ form: Form }>()

const t = useTranslate()

const KINDS: { value: SectionSetting['kind'], label: string }[] = [
  { value: 'categories', label: t('The largest categories') },
  { value: 'featured', label: t('Featured products') },
  { value: 'sale', label: t('Products on sale') },
  { value: 'newest', label: t('The newest products') },
  { value: 'category', label: t('One category') },
  { value: 'text', label: t('Text and a picture') },
]

const list = useFormList('sections')
const categories = useAdminCategoriesStore()

/** With the chosen one, also if it was deleted, so that the form can still be saved. */
function categoryOptions(chosen = ''): { value: string, label: string }[] {
  const all = categories.page?.items.map(({ slug, name }) => ({ value: slug, label: name })) ?? []
  return !chosen || all.some(({ value }) => value === chosen) ? all : [{ value: chosen, label: t('Deleted') }, ...all]
}

function buttonLabels(number: number): Record<'up' | 'down' | 'remove', string> {
  return {
    up: t('Move section {number} up', { number }),
    down: t('Move section {number} down', { number }),
    remove: t('Remove section {number}', { number }),
  }
}
</script>

<template>
  <section class="panel stack">
    <h2>{{ t('Home page sections') }}</h2>
    <p class="muted small">{{ t('They follow the headline in this order. One with nothing to show is left out.') }}</p>
    <ol v-if="list.names.value.length" class="stack">
      <li v-for="(section, index) in list.names.value" :key="section" class="admin-item">
        <div class="stack" role="group" :aria-label="t('Section {number}', { number: index + 1 })">
          <div class="admin-fields">
            <BaseField :name="`${section}.kind`" :label="t('Shows')" :options="KINDS" />
            <BaseField :name="`${section}.title`" :label="t('Title')" autocomplete="off" />
          </div>
          <BaseField
            v-if="form.values[`${section}.kind`] === 'category'"
            :name="`${section}.category`"
            :label="t('Category')"
            :options="categoryOptions(form.values[`${section}.category`])"
          />
          <template v-else-if="form.values[`${section}.kind`] === 'text'">
            <BaseField :name="`${section}.text`" :label="t('Text')" :rows="4" />
            <BaseField
              :name="`${section}.href`"
              :label="t('Button’s address')"
              list="shop-addresses"
              autocomplete="off"
            />
            <AdminPictureField
              :name="`${section}.picture`"
              kind="photo"
              :label="t('Photo')"
              :hint="t('It stands beside the text.')"
            />
          </template>
        </div>
        <AdminItemButtons :list="list" :index="index" :labels="buttonLabels(index + 1)" />
      </li>
    </ol>
    <div v-if="list.names.value.length < MAX_SECTIONS">
      <BaseButton type="button" look="outline" @click="list.add(sectionOf('text'))">
        {{ t('Add a section') }}
      </BaseButton>
    </div>
  </section>
</template>
