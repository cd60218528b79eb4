import type * as DuckDB from '@duckdb/node-api';
import type { SqlValue } from './sql.js';

const EXACT_NUMBER = /^(U?(TINY|SMALL|BIG|HUGE)INT|U?INTEGER|BIGNUM|DECIMAL\(\d+,\d+\))$/;

export function isNumeric(type: DuckDB.DuckDBType): boolean {
  return /^(FLOAT|DOUBLE)$/.test(type.toString()) || EXACT_NUMBER.test(type.toString());
}

/** DuckDB's own conversion to JSON, except that `count(*)` is a number and JSON is not text. */
export function createConverter(duckdb: typeof DuckDB): DuckDB.DuckDBValueConverter<SqlValue> {
  const { DuckDBDecimalValue, DuckDBIntervalValue, JsonDuckDBValueConverter } = duckdb;
  return (value, type, convert) => {
    if (typeof value === 'bigint') return exactly(value.toString());
    if (value instanceof DuckDBDecimalValue) return exactly(value.toString());
    if (value instanceof DuckDBIntervalValue) return value.toString();
    if (typeof value === 'string' && type.alias === 'JSON') return parseJson(value);
    return JsonDuckDBValueConverter(value, type, convert);
  };
}

/** A number, if every reader of JSON gets the same value back from it. Else the digits. */
function exactly(digits: string): number | string {
  const number = Number(digits);
  const trimmed = digits.includes('.') ? digits.replace(/\.?0*$/, '') : digits;
  return Math.abs(number) <= Number.MAX_SAFE_INTEGER && String(number) === trimmed
    ? number
    : digits;
}

function parseJson(text: string): SqlValue {
  const quoted = text.replace(/"(?:[^"\\]|\\.)*"|-?\d[\d.eE+-]*/g, (token) =>
    /^-?\d{16,}$/.test(token) ? JSON.stringify(exactly(token)) : token,
  );
  try {
    return JSON.parse(quoted) as SqlValue;
  } catch {
    // DuckDB's JSON also allows NaN.
    return text;
  }
}
