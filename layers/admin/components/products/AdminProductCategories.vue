<script setup lang="ts">
const { form } = defineProps<{ form: Form }>()

const categories = useAdminCategoriesStore()
const list = useFormList('categoryIds')

const chosen = computed(() => list.names.value.map(name => Number(form.values[name])))

function toggle(id: number): void {
  if (chosen.value.includes(id)) list.remove(chosen.value.indexOf(id))
  else list.add(id)
}
</script>

<template>
  <fieldset class="admin-categories">
    <legend class="small">{{ t('Categories') }}</legend>
    <input v-for="name in list.names.value" :key="name" type="hidden" :name="name" :value="form.values[name]">
    <div v-if="categories.page?.total">
      <label v-for="{ id, name } in categories.page.items" :key="id">
        <input type="checkbox" :checked="chosen.includes(id)" @change="toggle(id)">{{ name }}
      </label>
    </div>
    <p v-else class="small muted">
      {{ t('None yet.') }} <NuxtLink to="/admin/categories">{{ t('Make a category') }}</NuxtLink>
    </p>
  </fieldset>
</template>
