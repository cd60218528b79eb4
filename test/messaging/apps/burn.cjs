/** Work that no other thread can do for us: about a millisecond for each unit. */
module.exports = function burn(units) {
  require('node:crypto').pbkdf2Sync('a', 'b', units * 3000, 16, 'sha256');
};
