<script setup lang="ts">
const t = useTranslate()
const zones = useFormList('zones')

function add(): void {
  const method = { name: t('Standard', { context: 'shipping method' }), price: '' }
  zones.add({ name: '', countriesWanted: true, methods: [method] })
}
</script>

<template>
  <BaseNotice v-if="!zones.names.value.length" kind="info">
    {{ t('With no zones, the shop ships free to anywhere.') }}
  </BaseNotice>
  <section
    v-for="(zone, index) in zones.names.value"
    :key="zone"
    class="panel stack"
    :aria-label="t('Zone {number}', { number: index + 1 })"
  >
    <div class="row apart">
      <h2>{{ t('Zone {number}', { number: index + 1 }) }}</h2>
      <button type="button" class="text-button" @click="zones.remove(index)">
        {{ t('Remove zone {number}', { number: index + 1 }) }}
      </button>
    </div>
    <BaseField :name="`${zone}.name`" :label="t('Zone name')" />
    <AdminZoneCountries :name="`${zone}.countries`" />
    <AdminZoneMethods :name="`${zone}.methods`" />
  </section>
  <div><BaseButton type="button" look="outline" @click="add">{{ t('Add a zone') }}</BaseButton></div>
</template>
