// The Check button, and the checker's verdict.
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { budgetOf } from '../../src/core/budget';
import { examine, type Examination } from '../../src/core/proof/examine';
import type { SavedStep } from '../../src/results/certificates';
import type { Result } from '../../src/results/types';
import type { Badge, Panel } from '../../src/views/panels/panel';
import { isExactClaim } from '../../src/views/proof/theorem';
import { BEYOND_THE_CHECK, findingText } from '../../src/views/words/finding';
import { harmless } from '../../src/views/words/plain';
import { messageOf, type Extension } from '../extension';
import { BadgeView } from './badge';

/** Without the extension the checker runs in the page, which it blocks. */
const SECONDS_IN_PAGE = 5;

const TONES: Record<Examination['verdict'], Badge['tone']> = {
  verified: 'good',
  'low end verified': 'warning',
  'not checked': 'warning',
  skipped: 'muted',
  FAILED: 'bad',
};

interface Checked {
  examination: Examination;
  /** The lower proof, where it was too long to save and the check fetched it. */
  steps?: SavedStep[] | null;
}

interface ProofCheck {
  /** Undefined before the button is pressed. */
  state: 'checking' | Checked | undefined;
  start(): void;
}

/** A verdict belongs to one result, and goes when that is replaced. */
export function useProofCheck(result: Result, extension: Extension | undefined): ProofCheck {
  const [latest, setLatest] = useState<{ result: Result; state: ProofCheck['state'] } | undefined>(undefined);
  const start = (): void => {
    setLatest({ result, state: 'checking' });
    void runChecker(result, extension).then((state) =>
      setLatest((now) => (now?.result === result ? { result, state } : now)),
    );
  };
  return { state: latest?.result === result ? latest.state : undefined, start };
}

async function runChecker(result: Result, extension: Extension | undefined): Promise<Checked> {
  try {
    const reply = await extension?.ask({ type: 'check', result });
    return reply?.type === 'checked' ? reply : { examination: examine(result, budgetOf(SECONDS_IN_PAGE)) };
  } catch (error) {
    return { examination: { verdict: 'not checked', reason: messageOf(error) } };
  }
}

/** The result, with the steps that a check has fetched. */
export function withFetchedSteps(result: Result, { state }: ProofCheck): Result {
  const steps = typeof state === 'object' ? state.steps : undefined;
  return steps && result.kind === 'best' ? { ...result, lowerProof: steps } : result;
}

/** A claim that has failed its check is no longer called a theorem, or proven. */
export function withVerdict(panel: Panel, { state }: ProofCheck): Panel {
  const hasFailed = typeof state === 'object' && state.examination.verdict === 'FAILED';
  if (!hasFailed || !panel.theorem) return panel;
  return {
    ...panel,
    theorem: { ...panel.theorem, label: 'Unproven claim' },
    headline: panel.headline && { ...panel.headline, badges: [] },
    sentences: [],
  };
}

export function CheckBar({ result, check }: { result: Result; check: ProofCheck }): VNode | null {
  const isRatioClaim = (result.kind === 'worst' || result.kind === 'best') && isExactClaim(result);
  if (!(isRatioClaim || result.kind === 'formula') || result.status === 'running') return null;
  const { state, start } = check;
  const isBusy = state === 'checking';
  return (
    <div class="ordinal-check">
      <button type="button" class="ordinal-primary" aria-disabled={isBusy} onClick={isBusy ? undefined : start}>
        Check
      </button>
      <div role="status">
        {typeof state === 'object' ? (
          <Finding examination={state.examination} />
        ) : (
          <span class="ordinal-muted">
            {isBusy ? 'Checking…' : 'Verify this from its certificates, without trusting the search.'}
          </span>
        )}
      </div>
    </div>
  );
}

function Finding({ examination }: { examination: Examination }): VNode {
  const { verdict } = examination;
  const text = harmless(findingText(examination));
  return (
    <>
      <p>
        <BadgeView words={verdict} tone={TONES[verdict]} /> {text[0].toUpperCase() + text.slice(1)}
      </p>
      {('claim' in examination || 'formula' in examination) && <p class="ordinal-muted">{BEYOND_THE_CHECK}</p>}
    </>
  );
}
