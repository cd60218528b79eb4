// Customers who look at a product and order it. One in ten wants a poster.
export const AT_ONCE = 4;

async function visit(gateway, order) {
  const product = order % 10 === 5 ? 'poster' : 'card';
  await (await fetch(`http://${gateway}/products/${product}`)).json();
  const response = await fetch(`http://${gateway}/orders/${product}s`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ order }),
  });
  await response.json();
  return response.ok;
}

/** Resolves to the number of orders that failed. */
export async function sendCustomers(gateway, orders) {
  let next = 1;
  let failed = 0;
  async function queue() {
    while (next <= orders) if (!(await visit(gateway, next++))) failed++;
  }
  await Promise.all(Array.from({ length: AT_ONCE }, queue));
  return failed;
}
