<script setup lang="ts">
const { value } = useField('timeZone')
const listId = useId()

// The server knows neither of these.
const zones = ref<string[]>([])
const deviceZone = ref('')
onMounted(() => {
  zones.value = Intl.supportedValuesOf('timeZone')
  deviceZone.value = new Intl.DateTimeFormat().resolvedOptions().timeZone
})
</script>

<template>
  <div>
    <BaseField
      name="timeZone"
      :label="t('Time zone')"
      :list="listId"
      autocomplete="off"
      :hint="t('It decides the day of a sale, and the month of an invoice.')"
    />
    <datalist :id="listId"><option v-for="zone in zones" :key="zone" :value="zone" /></datalist>
    <button v-if="deviceZone && deviceZone !== value" type="button" class="text-button" @click="value = deviceZone">
      {{ t('Use {timeZone}', { timeZone: deviceZone }) }}
    </button>
  </div>
</template>
