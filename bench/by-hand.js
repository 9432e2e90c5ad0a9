// What a programmer who knows the data would write for each query workload: no limits and no own-member checks.

function gather(items, keep, pick) {
  const found = [];
  for (const item of items) if (keep(item)) found.push(pick(item));
  return found;
}

export const singular = (data) => [data.store.bicycle.color];

export function authors(data) {
  const found = [];
  for (const book of data.store.book) found.push(book.author);
  return found;
}

export function prices(value, found = []) {
  if (Array.isArray(value)) {
    for (const child of value) if (typeof child === 'object' && child) prices(child, found);
  } else {
    if (value.price !== undefined) found.push(value.price);
    for (const name in value) if (typeof value[name] === 'object' && value[name]) prices(value[name], found);
  }
  return found;
}

export function cheapRows(data) {
  const found = [];
  for (const row of data.rows) if (row.price < 10 && row.kind === 'a') found.push(row.id);
  return found;
}

export function userNames(data) {
  const found = [];
  for (const row of data.rows) found.push(row.user.name);
  return found;
}

export const matchingRows = (data) =>
  gather(
    data.rows,
    (row) => /^[a-z]+[0-9]+@example[.]org$/.test(row.user.mail),
    (row) => row.id,
  );

export function operationIds({ paths }) {
  const found = [];
  for (const path in paths) {
    const methods = paths[path];
    for (const method in methods) if (methods[method].operationId) found.push(methods[method].operationId);
  }
  return found;
}

export function queryParameters(value, found = []) {
  if (Array.isArray(value)) {
    for (const child of value) if (typeof child === 'object' && child) queryParameters(child, found);
    return found;
  }
  const { parameters } = value;
  if (typeof parameters === 'object' && parameters) {
    for (const entry of Array.isArray(parameters) ? parameters : Object.values(parameters)) {
      if (entry?.in === 'query') found.push(entry.name);
    }
  }
  for (const name in value) if (typeof value[name] === 'object' && value[name]) queryParameters(value[name], found);
  return found;
}

export function versions(value, found = []) {
  if (Array.isArray(value)) {
    for (const child of value) if (typeof child === 'object' && child) versions(child, found);
  } else {
    if (value.version_added !== undefined) found.push(value.version_added);
    for (const name in value) if (typeof value[name] === 'object' && value[name]) versions(value[name], found);
  }
  return found;
}

export const userNodes = (data) =>
  data.rows.map(({ user }, index) => ({ value: user.name, keys: ['rows', index, 'user', 'name'] }));

export const firstRow = (data) => data.rows.find((row) => row.price === 99).id;
