<script setup lang="ts">
const { title } = defineProps<{ title: string }>()

const auth = useAuthStore()
const route = useRoute()

// Without JavaScript, a form that succeeds redirects to `?done=…`.
const done = computed(() => Object.entries(CONFIRMATIONS).find(([change]) => change === route.query.done)?.[1])

useSeoMeta({ title: () => title, robots: 'noindex' })
</script>

<template>
  <div class="page narrow stack loose">
    <div class="row apart">
      <div class="who">
        <h1>{{ title }}</h1>
        <p class="muted"><bdi>{{ auth.user?.name }}</bdi> · <bdi>{{ auth.user?.email }}</bdi></p>
      </div>
      <AuthSignOut />
    </div>
    <AccountNav />
    <BaseNotice v-if="done" kind="success">{{ t(done.message) }}</BaseNotice>
    <slot />
  </div>
</template>

<style scoped>
.who {
  min-width: 0;
}
</style>
