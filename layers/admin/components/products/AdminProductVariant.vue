<script setup lang="ts">
const { form, name, title, pictures, removable } = defineProps<{
  form: Form
  name: string
  /** Blank for a product without options. */
  title: string
  pictures: { value: string, label: string }[]
  removable: boolean
}>()
defineEmits<{ remove: [] }>()

const COLLAPSED_FIELDS = [
  'compareAtPrice', 'cost', 'barcode', 'grams', 'contents', 'salePrice', 'saleStartsAt', 'saleEndsAt',
]

const opened = ref(false)
const expanded = computed(() => opened.value || !title)
const hasSale = computed(() => ['Price', 'StartsAt', 'EndsAt'].some(part => form.values[`${name}.sale${part}`]))

watch(
  () => COLLAPSED_FIELDS.some(field => form.problem?.fields?.[`${name}.${field}`]),
  hasError => opened.value ||= hasError,
)
</script>

<template>
  <div
    class="admin-variant"
    :class="{ named: title }"
    :role="title ? 'group' : undefined"
    :aria-label="title || undefined"
  >
    <input
      v-for="field in ['id', 'stockWas']"
      :key="field"
      type="hidden"
      :name="`${name}.${field}`"
      :value="form.values[`${name}.${field}`]"
    >
    <strong v-if="title">{{ title }}</strong>
    <div class="admin-variant-main">
      <AdminNumberField :name="`${name}.price`" :label="t('Price')" :placeholder="t('Not for sale')" />
      <AdminNumberField
        :name="`${name}.stock`"
        :label="t('Stock')"
        :notation="WHOLE_NUMBER"
        inputmode="numeric"
        :placeholder="t('Not counted')"
      />
      <BaseField :name="`${name}.sku`" :label="t('SKU')" autocomplete="off" />
    </div>
    <div v-if="title" class="admin-variant-actions">
      <button type="button" class="text-button" :aria-expanded="opened" @click="opened = !opened">
        {{ t('More') }}
      </button>
      <button
        v-if="removable"
        type="button"
        class="icon-button"
        :aria-label="t('Remove {name}', { name: title })"
        @click="$emit('remove')"
      >
        <BaseIcon name="close" :size="18" />
      </button>
    </div>
    <div v-show="expanded" class="admin-variant-more stack">
      <div class="admin-fields">
        <AdminNumberField :name="`${name}.compareAtPrice`" :label="t('Compare at')" />
        <AdminNumberField :name="`${name}.cost`" :label="t('Cost')" />
        <AdminNumberField
          :name="`${name}.grams`"
          :label="t('Weight (g)')"
          :notation="WHOLE_NUMBER"
          inputmode="numeric"
        />
        <BaseField :name="`${name}.barcode`" :label="t('Barcode')" autocomplete="off" />
        <BaseField :name="`${name}.image`" :label="t('Picture')" :options="pictures" />
      </div>
      <div class="admin-fields wide">
        <BaseField
          :name="`${name}.contents`"
          :label="t('Contents')"
          :placeholder="t('250 g')"
          :hint="t('It gives a unit price.')"
        />
        <AdminNumberField :name="`${name}.salePrice`" :label="t('On sale at')" :placeholder="t('No sale')" />
        <template v-if="hasSale">
          <AdminTimeField :name="`${name}.saleStartsAt`" :label="t('Sale starts')" />
          <AdminTimeField :name="`${name}.saleEndsAt`" :label="t('Sale ends')" />
        </template>
        <template v-else>
          <input type="hidden" :name="`${name}.saleStartsAt`" value="">
          <input type="hidden" :name="`${name}.saleEndsAt`" value="">
        </template>
      </div>
      <div class="row">
        <BaseCheckbox :name="`${name}.backorder`" :label="t('Sell when out of stock')" />
        <BaseCheckbox :name="`${name}.taxable`" :label="t('Charge tax')" />
        <BaseCheckbox :name="`${name}.requiresShipping`" :label="t('Needs shipping')" />
      </div>
    </div>
  </div>
</template>
