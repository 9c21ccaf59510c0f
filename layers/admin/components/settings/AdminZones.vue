<script setup lang="ts">
const zones = useFormList('zones')

function add(): void {
  zones.add({ name: '', countriesWanted: true, methods: [{ name: 'Standard', price: '' }] })
}
</script>

<template>
  <BaseNotice v-if="!zones.names.value.length" kind="info">With no zones, the shop ships free to anywhere.</BaseNotice>
  <section v-for="(zone, index) in zones.names.value" :key="zone" class="panel stack" :aria-label="`Zone ${index + 1}`">
    <div class="row apart">
      <h2>Zone {{ index + 1 }}</h2>
      <button type="button" class="text-button" @click="zones.remove(index)">Remove zone {{ index + 1 }}</button>
    </div>
    <BaseField :name="`${zone}.name`" label="Zone name" />
    <AdminZoneCountries :name="`${zone}.countries`" />
    <AdminZoneMethods :name="`${zone}.methods`" />
  </section>
  <div><BaseButton type="button" look="outline" @click="add">Add a zone</BaseButton></div>
</template>
