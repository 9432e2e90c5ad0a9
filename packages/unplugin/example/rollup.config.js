import { nodeResolve } from '@rollup/plugin-node-resolve';
import typescript from '@rollup/plugin-typescript';
import typath from 'unplugin-typath/rollup';

export default {
  input: 'src/main.tsx',
  plugins: [nodeResolve(), typescript({ noEmitOnError: true }), typath()],
  output: {
    file: 'dist/rollup/main.js',
    sourcemap: true,
    intro: "const process = { env: { NODE_ENV: 'production' } };",
  },
};
