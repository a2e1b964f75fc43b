import { useState, type ReactElement, type SubmitEvent } from 'react';
import { createBranch, deleteBranch, type Branch } from './rest-api';
import { branchUrl, BASE } from './use-branches';

interface BranchBarProps {
  readonly branches: readonly Branch[];
  readonly branch: string;
  readonly canDelete: boolean;
  /** Loads the branches again. */
  readonly reload: () => Promise<void>;
  /** Runs a request, and shows why it failed if it does. */
  readonly attempt: (request: () => Promise<void>) => Promise<boolean>;
}

/** Picks, copies and deletes branches. */
export function BranchBar({
  branches,
  branch,
  canDelete,
  reload,
  attempt,
}: BranchBarProps): ReactElement {
  const [name, setName] = useState('');

  function create(event: SubmitEvent): void {
    event.preventDefault();
    void attempt(async () => {
      await createBranch(name.trim(), branch);
      await reload();
      location.assign(branchUrl(name.trim()));
      setName('');
    });
  }

  function remove(): void {
    if (!confirm(`Delete the branch "${branch}", with its edits?`)) return;
    location.replace(branchUrl(BASE));
    void attempt(() => deleteBranch(branch));
  }

  return (
    <div className="branch-bar">
      <div>
        <select
          aria-label="Branch"
          value={branch}
          onChange={({ target }) => location.assign(branchUrl(target.value))}
        >
          {branches.map((each) => (
            <option key={each.name} value={each.name}>
              {each.name}
            </option>
          ))}
        </select>
        <button type="button" disabled={!canDelete} onClick={remove}>
          Delete
        </button>
      </div>
      <form onSubmit={create}>
        <input
          aria-label="Name of a new branch"
          placeholder="Name of a copy"
          required
          value={name}
          onChange={({ target }) => setName(target.value)}
        />
        <button className="copy">New branch</button>
      </form>
    </div>
  );
}
