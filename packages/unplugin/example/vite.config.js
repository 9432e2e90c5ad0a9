import vue from '@vitejs/plugin-vue';
import typath from 'unplugin-typath/vite';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [vue(), typath()],
  build: {
    outDir: 'dist/vite',
    sourcemap: true,
    rolldownOptions: { input: 'src/main.tsx', output: { entryFileNames: 'main.js' } },
  },
});
