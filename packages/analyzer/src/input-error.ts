/** Input that cannot be analyzed. The message is one line that names the input and the cause. */
export class InputError extends Error {
  override name = 'InputError';
}
