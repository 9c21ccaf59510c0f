<script setup lang="ts">
const rates = useFormList('rates')
const form = inject(FORM)
const { options } = useOrderStore()

const countries = options?.countries.map(({ code, name }) => ({ value: code, label: name }))

function add(): void {
  rates.add({ country: options?.defaultCountry, region: '', percent: '', onShipping: true })
}
</script>

<template>
  <section class="panel stack">
    <h2>{{ t('Rates') }}</h2>
    <p v-if="!rates.names.value.length" class="muted">{{ t('With no rates, the shop adds no tax.') }}</p>
    <p v-else class="muted">
      {{ t('Put commas between postal codes, and a star after the start of one: 35*, 38*. A product takes the rate of '
        + 'its class, such as reduced-rate, or the standard one where its class has none.') }}
    </p>
    <div
      v-for="(rate, index) in rates.names.value"
      :key="rate"
      class="admin-item"
      role="group"
      :aria-label="t('Rate {number}', { number: index + 1 })"
    >
      <div class="admin-fields admin-rate">
        <BaseField :name="`${rate}.country`" :label="t('Country')" :options="countries" />
        <BaseField :name="`${rate}.region`" :label="t('Region')" :placeholder="t('All')" />
        <AdminListField :name="`${rate}.postalCodes`" :label="t('Postal codes')" :placeholder="t('All')" />
        <BaseField :name="`${rate}.class`" :label="t('Class')" :placeholder="t('Standard')" />
        <AdminPercentField :name="`${rate}.percent`" :label="t('Percent')" inputmode="decimal" />
        <BaseCheckbox
          v-if="!form?.values[`${rate}.class`]"
          class="admin-beside"
          :name="`${rate}.onShipping`"
          :label="t('On shipping too')"
        />
      </div>
      <button
        type="button"
        class="icon-button"
        :aria-label="t('Remove rate {number}', { number: index + 1 })"
        @click="rates.remove(index)"
      >
        <BaseIcon name="close" :size="18" />
      </button>
    </div>
    <div><BaseButton type="button" look="outline" @click="add">{{ t('Add a rate') }}</BaseButton></div>
  </section>
</template>
