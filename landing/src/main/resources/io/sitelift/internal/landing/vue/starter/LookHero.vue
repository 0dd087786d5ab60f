<script setup>
defineProps({ fields: { type: Object, required: true } })
</script>

<template>
  <div class="look-hero" :class="{ pictured: fields.backgroundImage || fields.video }">
    <video v-if="fields.video" :src="fields.video" :poster="fields.backgroundImage" class="backdrop" autoplay muted loop playsinline />
    <img v-else-if="fields.backgroundImage" :src="fields.backgroundImage" :alt="fields.imageAlt ?? ''" class="backdrop">
    <div class="container">
      <component :is="fields.level === 'h2' ? 'h2' : 'h1'">{{ fields.title }}</component>
      <p v-if="fields.subtitle" class="lead">{{ fields.subtitle }}</p>
      <a v-if="fields.linkText" :href="fields.link" class="btn btn-primary">{{ fields.linkText }}</a>
      <slot />
    </div>
  </div>
</template>
