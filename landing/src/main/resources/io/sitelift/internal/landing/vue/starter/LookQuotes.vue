<script setup>
defineProps({ fields: { type: Object, required: true } })
</script>

<template>
  <div class="container look-list">
    <div class="row g-4">
      <div v-for="(item, index) in fields.items" :key="index" :class="`col-md-${12 / (fields.layout ?? 3)}`">
        <LookQuote :fields="item" />
      </div>
    </div>
  </div>
</template>
