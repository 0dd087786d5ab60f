<script setup>
defineProps({ fields: { type: Object, required: true } })
</script>

<template>
  <footer class="look-footer py-space-lg">
    <div class="container">
      <slot />
      <p class="d-flex flex-wrap column-gap-4 mb-0">
        <a v-for="(item, index) in fields.items" :key="index" :href="item.link">{{ item.label }}</a>
      </p>
    </div>
  </footer>
</template>
