import DefaultTheme from 'vitepress/theme-without-fonts';
import { h } from 'vue';
import Example from './Example.vue';
import Gallery from './Gallery.vue';
import Logo from './Logo.vue';
import Sample from './Sample.vue';
import './theme.css';
import './code.css';

export default {
  extends: DefaultTheme,
  Layout: () => h(DefaultTheme.Layout, null, { 'home-hero-image': () => h(Logo) }),
  enhanceApp({ app }) {
    for (const [name, component] of Object.entries({ Example, Gallery, Sample })) app.component(name, component);
  },
};
