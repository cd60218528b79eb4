// Stands for a later release: renames the words in RENAMED_WORDS throughout RENAMED_FOLDER's code.
const Module = require('node:module');

const { RENAMED_FOLDER, RENAMED_WORDS } = process.env;
const words = new RegExp(`(?:${RENAMED_WORDS})\\b`, 'g');
const compile = Module.prototype._compile;
Module.prototype._compile = function (source, file, ...rest) {
  const renamed = file.includes(RENAMED_FOLDER) ? source.replace(words, '$&Renamed') : source;
  return compile.call(this, renamed, file, ...rest);
};
