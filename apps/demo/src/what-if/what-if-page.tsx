import { FilterBar, IMProvider } from 'imkit';
import { useState, type ReactElement } from 'react';
import { BranchBar } from './branch-bar';
import { Comparison } from './comparison';
import { Editor } from './editor';
import { engine } from './engine';
import { ErrorBanner } from './error-banner';
import { updateRow } from './rest-api';
import { branchUrl, BASE, useBranches, useBranchInUrl } from './use-branches';
import './what-if.css';

const FIRST_BRANCH = 'summer-prices';

/** Edits a branch of a plan through the REST API, and compares it with the base as it changes. */
export function WhatIfPage(): ReactElement | null {
  const [branches, reload] = useBranches();
  const named = useBranchInUrl();
  const [problem, setProblem] = useState<string>();
  if (!branches) return null;
  const current = branches.find(({ name }) => name === (named || FIRST_BRANCH));
  const branch = current?.name ?? BASE;
  const canEdit = current?.canEdit ?? false;
  // An empty list means that loading failed, which the visuals already report.
  const isGone = named && !current && branches.length > 0;

  async function attempt(request: () => Promise<void>): Promise<boolean> {
    setProblem(undefined);
    try {
      await request();
      return true;
    } catch (error) {
      setProblem((error as Error).message);
      return false;
    }
  }
  const save = canEdit
    ? (store: string, name: string, set: object) =>
        attempt(() => updateRow(branch, store, name, set))
    : undefined;

  return (
    <IMProvider engine={engine} branch={branch}>
      <main>
        <div className="masthead">
          <div className="heading">
            <h1>What if the cafés changed their plan?</h1>
            <p>
              Edit a value, and the comparison with {BASE} follows, here and in{' '}
              <a href={branchUrl(branch)} target="_blank" rel="noreferrer">
                a second tab
              </a>
              . Click a mark to filter.
            </p>
          </div>
          <BranchBar
            branches={branches}
            branch={branch}
            canDelete={canEdit}
            attempt={attempt}
            reload={reload}
          />
        </div>
        <FilterBar className="filters" history />
        {isGone && (
          <ErrorBanner dismiss={() => location.replace(branchUrl(BASE))}>
            The branch “{named}” no longer exists, so this is {BASE}.
          </ErrorBanner>
        )}
        {problem && <ErrorBanner dismiss={() => setProblem(undefined)}>{problem}</ErrorBanner>}
        <div className="what-if">
          <section className="editors" aria-label="Plan">
            <h2>Plan</h2>
            <p>
              {branch === BASE
                ? 'The base is read-only. Pick or make a branch to edit.'
                : 'Enter saves a value. Click a struck one to reset it.'}
            </p>
            <Editor
              store="products"
              heading="Product"
              fields={{ price: 'Price (€)', cost: 'Cost (€)' }}
              decimals={2}
              save={save}
            />
            <Editor
              store="cities"
              heading="City"
              fields={{ demand: 'Demand (% of forecast)' }}
              decimals={0}
              save={save}
            />
          </section>
          <Comparison branch={branch} />
        </div>
      </main>
      <footer>
        The cafés and their figures are made up. Branches last until the server stops.
      </footer>
    </IMProvider>
  );
}
