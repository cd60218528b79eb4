require('./burn.cjs')(20);
