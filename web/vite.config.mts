import optimizeLocales from '@react-aria/optimize-locales-plugin';
import { readdirSync } from 'node:fs';
import { defineConfig, type Plugin } from 'vite';
import { compression } from 'vite-plugin-compression2';

const languages = readdirSync(new URL('src/i18n/catalogues', import.meta.url));

/** KaTeX lists each font in three formats. Every browser that runs the app reads the first. */
const woff2Only: Plugin = {
  name: 'woff2-only',
  enforce: 'pre',
  transform: {
    filter: { id: /katex\.min\.css$/ },
    handler: (css) => css.replaceAll(/,url\([^)]+\.(woff|ttf)\) format\("\w+"\)/g, ''),
  },
};

export default defineConfig({
  plugins: [
    { ...optimizeLocales.vite({ locales: languages }), enforce: 'pre' },
    woff2Only,
    compression({ include: /assets\/.*\.(js|css|svg)$/ }),
  ],
  // The server puts a fresh nonce in its place in each reply.
  html: { cspNonce: '__NONCE__' },
  build: {
    outDir: '../dist/web',
    emptyOutDir: true,
    // The content security policy allows no font from a data: address.
    assetsInlineLimit: 0,
    reportCompressedSize: false,
    rolldownOptions: {
      // The server's own LTI pages load the second.
      input: { index: 'index.html', 'lti-handshake': 'src/features/lms/handshake/main.ts' },
      // Libraries say 'use client' for React's server components, which the app has none of.
      checks: { moduleLevelDirective: false },
    },
    chunkSizeWarningLimit: 700,
  },
  server: { proxy: { '/api': process.env.VARIGNON_PUBLIC_URL ?? 'http://127.0.0.1:3000' } },
});
