<script setup>
defineProps({ fields: { type: Object, required: true } })
</script>

<template>
  <div class="container py-space-lg">
    <div class="row g-4 align-items-center" :class="{ 'flex-md-row-reverse': fields.imagePosition === 'left' }">
      <div :class="fields.image ? 'col-md-6' : 'col-12'">
        <h2 v-if="fields.title">{{ fields.title }}</h2>
        <slot />
      </div>
      <div v-if="fields.image" class="col-md-6 text-center">
        <img :src="fields.image" :alt="fields.imageAlt ?? ''" class="look-side">
      </div>
    </div>
  </div>
</template>
