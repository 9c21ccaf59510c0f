<script setup lang="ts">
import { MAX_SECTIONS, sectionOf, type SectionSetting } from '#shared/schemas/look'

const { form } = defineProps<{ form: Form }>()

const KINDS: { value: SectionSetting['kind'], label: string }[] = [
  { value: 'categories', label: 'The largest categories' },
  { value: 'featured', label: 'Featured products' },
  { value: 'sale', label: 'Products on sale' },
  { value: 'newest', label: 'The newest products' },
  { value: 'category', label: 'One category' },
  { value: 'text', label: 'Text and a picture' },
]

const list = useFormList('sections')
const categories = useAdminCategoriesStore()

/** With the chosen one, also if it was deleted, so that the form can still be saved. */
function categoryOptions(chosen = ''): { value: string, label: string }[] {
  const all = categories.page?.items.map(({ slug, name }) => ({ value: slug, label: name })) ?? []
  return !chosen || all.some(({ value }) => value === chosen) ? all : [{ value: chosen, label: 'Deleted' }, ...all]
}
</script>

<template>
  <section class="panel stack">
    <h2>Home page sections</h2>
    <p class="muted small">They follow the headline in this order. One with nothing to show is left out.</p>
    <ol v-if="list.names.value.length" class="stack">
      <li v-for="(section, index) in list.names.value" :key="section" class="admin-item">
        <div class="stack" role="group" :aria-label="`Section ${index + 1}`">
          <div class="admin-fields">
            <BaseField :name="`${section}.kind`" label="Shows" :options="KINDS" />
            <BaseField :name="`${section}.title`" label="Title" autocomplete="off" />
          </div>
          <BaseField
            v-if="form.values[`${section}.kind`] === 'category'"
            :name="`${section}.category`"
            label="Category"
            :options="categoryOptions(form.values[`${section}.category`])"
          />
          <template v-else-if="form.values[`${section}.kind`] === 'text'">
            <BaseField :name="`${section}.text`" label="Text" :rows="4" />
            <BaseField :name="`${section}.href`" label="Button’s address" list="shop-addresses" autocomplete="off" />
            <AdminPictureField :name="`${section}.picture`" label="Photo" hint="It stands beside the text." />
          </template>
        </div>
        <AdminItemButtons :list="list" :index="index" :what="`section ${index + 1}`" />
      </li>
    </ol>
    <div v-if="list.names.value.length < MAX_SECTIONS">
      <BaseButton type="button" look="outline" @click="list.add(sectionOf('text'))">Add a section</BaseButton>
    </div>
  </section>
</template>
