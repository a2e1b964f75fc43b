/** A branch, as the REST API lists it. */
export interface Branch {
  readonly name: string;
  readonly canEdit: boolean;
}

async function call(method: string, path: string, body?: object): Promise<Response> {
  const response = await fetch(`/cafes/datastore/branches${path}`, {
    method,
    headers: { 'content-type': 'application/json' },
    body: body ? JSON.stringify(body) : null,
  }).catch((cause: unknown) => {
    throw new Error('Cannot reach the server. Check that it is running.', { cause });
  });
  if (response.ok) return response;
  const { error } = (await response.json()) as { error: { message: string } };
  throw new Error(error.message);
}

/** All the branches, oldest first. */
export async function listBranches(): Promise<Branch[]> {
  const response = await call('GET', '');
  return ((await response.json()) as { branches: Branch[] }).branches;
}

/** Copies a branch under a new name. */
export async function createBranch(name: string, parent: string): Promise<void> {
  await call('POST', '', { name, parent });
}

/** Deletes a branch, for every visitor. */
export async function deleteBranch(name: string): Promise<void> {
  await call('DELETE', `/${encodeURIComponent(name)}`);
}

/** Updates the row called `name` in a store on a branch. */
export async function updateRow(
  branch: string,
  store: string,
  name: string,
  set: object,
): Promise<void> {
  const operations = [{ kind: 'update', store, where: { name }, set }];
  await call('POST', `/${encodeURIComponent(branch)}/edit`, { operations });
}
