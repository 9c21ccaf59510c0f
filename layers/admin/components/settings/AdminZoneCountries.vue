<script setup lang="ts">
const { name } = defineProps<{ name: string }>()

const t = useTranslate()
const form = inject(FORM)
const list = useFormList(name)
const countries = useOrderStore().options?.countries ?? []

// These two are in the form's values, so that they stay with their zone and count as unsaved work. They are not sent.
const { id, value: picked } = useField(`${name}Picked`)
const { value: wanted } = useField(`${name}Wanted`)

const codes = computed(() => list.names.value.map(item => form?.values[item] ?? ''))
const nameOf = (code: string): string => countries.find(country => country.code === code)?.name ?? code

// To the API a zone without countries is for everywhere else. Here that has to be chosen.
const everywhereElse = computed({
  get: () => !codes.value.length && !wanted.value,
  set: checked => wanted.value = checked ? '' : 'on',
})
/** A country that is picked counts as added. With none at all a blank is sent, for the schema to refuse. */
const sendsPicked = computed(() => codes.value.length
  ? picked.value && !codes.value.includes(picked.value)
  : !everywhereElse.value)
const error = computed(() => sendsPicked.value && !picked.value && form?.problem?.fields?.[`${name}.0`]
  ? t('Choose a country, or tick “Everywhere else”.')
  : undefined)

function add(): void {
  if (picked.value && sendsPicked.value) list.add(picked.value)
  picked.value = ''
}

function remove(index: number): void {
  everywhereElse.value = false
  list.remove(index)
}
</script>

<template>
  <BaseFieldFrame v-if="!everywhereElse" :id="id" v-slot="{ control }" :label="t('Countries')" :error="error">
    <ul v-if="codes.length" class="admin-chips">
      <li v-for="(code, index) in codes" :key="code">
        <input type="hidden" :name="`${name}.${index}`" :value="code">
        <button type="button" :aria-label="t('Remove {name}', { name: nameOf(code) })" @click="remove(index)">
          {{ nameOf(code) }} <BaseIcon name="close" :size="14" />
        </button>
      </li>
    </ul>
    <input v-if="sendsPicked" type="hidden" :name="`${name}.${codes.length}`" :value="picked">
    <div class="admin-filters">
      <select v-model="picked" v-bind="control">
        <option value="">{{ t('Choose a country…') }}</option>
        <option v-for="country in countries" :key="country.code" :value="country.code">{{ country.name }}</option>
      </select>
      <BaseButton type="button" look="outline" @click="add">{{ t('Add country') }}</BaseButton>
    </div>
  </BaseFieldFrame>
  <label v-if="!codes.length && !picked" class="admin-checkbox">
    <input v-model="everywhereElse" type="checkbox">
    {{ t('Everywhere else: every country that is in no other zone') }}
  </label>
</template>
