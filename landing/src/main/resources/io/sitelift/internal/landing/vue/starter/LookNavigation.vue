<script setup>
defineProps({ fields: { type: Object, required: true } })
</script>

<template>
  <header class="look-navigation">
    <div class="container">
      <a v-if="fields.logo || fields.title" :href="fields.link ?? '/'" class="brand">
        <img v-if="fields.logo" :src="fields.logo" :alt="fields.imageAlt ?? ''">
        {{ fields.title }}
      </a>
      <nav>
        <a v-for="(item, index) in fields.items" :key="index" :href="item.link">{{ item.label }}</a>
      </nav>
      <slot />
    </div>
  </header>
</template>
