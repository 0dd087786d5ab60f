<script setup>
defineProps({ fields: { type: Object, required: true } })
</script>

<template>
  <div class="container look-list">
    <div class="row g-4 text-center">
      <p v-for="(item, index) in fields.items" :key="index" class="col-6 col-md look-stat">
        <b>{{ item.value }}</b> {{ item.label }} <small>{{ item.body }}</small>
      </p>
    </div>
  </div>
</template>
