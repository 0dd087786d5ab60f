<?xml version="1.0" encoding="UTF-8"?>
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
  <url><loc>{{origin}}/</loc></url>
  <url><loc>{{origin}}/boats/</loc></url>
  <url><loc>{{origin}}/boats/electric-launch.html</loc></url>
  <url><loc>{{origin}}/boats/sailing-dinghy.html</loc></url>
  <url><loc>{{origin}}/boats/open-canoe.html</loc></url>
  <url><loc>{{origin}}/sailing-school.html</loc></url>
  <url><loc>{{origin}}/about.html</loc></url>
  <url><loc>{{origin}}/contact.html</loc></url>
</urlset>
