// This file makes the folder a layer. Its one route, /feed.xml, needs no settings.
export default defineNuxtConfig({})
