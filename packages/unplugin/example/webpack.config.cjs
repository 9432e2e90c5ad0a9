/* global require, module, __dirname */
/* eslint-disable @typescript-eslint/no-require-imports -- most webpack configurations are CommonJS. */
const typath = require('unplugin-typath/webpack');

module.exports = {
  mode: 'production',
  entry: './src/main.tsx',
  output: { path: `${__dirname}/dist/webpack` },
  devtool: 'source-map',
  resolve: { extensions: ['.ts', '.tsx', '.js'] },
  module: { rules: [{ test: /\.tsx?$/, loader: 'ts-loader' }] },
  plugins: [typath()],
};
