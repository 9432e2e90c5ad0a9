import { build } from 'esbuild';
import typath from 'unplugin-typath/esbuild';

await build({
  entryPoints: ['src/main.tsx'],
  outdir: 'dist/esbuild',
  bundle: true,
  minify: true,
  sourcemap: true,
  plugins: [typath()],
});
