<script setup lang="ts">
import { Registration } from '#shared/schemas/account'

definePageMeta({ middleware: 'guest-only' })

const auth = useAuthStore()
const router = useRouter()
const { next, search } = useReturnPath()

const form = useForm({
  route: 'POST /api/auth/register',
  schema: Registration,
  send: registration => auth.register(registration).then(() => router.push(next)),
})
</script>

<template>
  <AuthPanel :title="t('Create an account')">
    <BaseForm class="stack" :route="form.route" :next="next" @submit="form.submit">
      <BaseFormProblem :problem="form.problem" />
      <BaseField name="name" :label="t('Name')" autocomplete="name" required />
      <BaseField name="email" :label="t('Email')" type="email" autocomplete="email" required />
      <BaseField
        name="password"
        :label="t('Password')"
        type="password"
        autocomplete="new-password"
        :hint="t('At least 8 characters.')"
        required
      />
      <BaseButton :busy="form.pending">{{ t('Create account') }}</BaseButton>
    </BaseForm>
    <template #elsewhere>
      {{ t('Been here before?') }} <NuxtLink :to="`/login${search}`">{{ t('Sign in') }}</NuxtLink>
    </template>
  </AuthPanel>
</template>
