export default defineNuxtConfig({
  compatibilityDate: '2025-01-01',
  telemetry: false,
  devtools: { enabled: false },
  app: { head: { htmlAttrs: { lang: 'en' }, link: [{ rel: 'icon', href: 'data:,' }] } },
  css: ['bootstrap/dist/css/bootstrap.min.css', '~/assets/theme.css', '~/assets/stand-ins.css'],
  components: [{ path: '~/components', pathPrefix: false }],
  // A page may link to others that this project does not have yet.
  nitro: { prerender: { failOnError: false } },
})
