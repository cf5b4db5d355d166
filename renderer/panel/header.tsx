// The answer, and what it rests on.
import type { ComponentChildren, VNode } from 'preact';
import { useContext } from 'preact/hooks';
import type { Result } from '../../src/results/types';
import { columnWidths } from '../../src/views/panels/columns';
import type { Headline, Panel } from '../../src/views/panels/panel';
import { harmless } from '../../src/views/words/plain';
import { HostContext } from '../host';
import { BadgeView } from './badge';
import { Chart } from './chart';
import { Prose } from './prose';

const LONGEST_LARGE_VALUE = 16;

interface HeaderProps {
  panel: Panel;
  result: Result;
  /** A button that acts on the last sentence. */
  offer: ComponentChildren;
  children: ComponentChildren;
}

export function Header(props: HeaderProps): VNode {
  const { title, theorem, headline, gauge, sentences, facts } = props.panel;
  const { width } = useContext(HostContext).canvas;
  return (
    <div class="ordinal-header">
      <div class="ordinal-title">
        <h3>{title}</h3>
        <Progress result={props.result} />
      </div>
      {theorem && (
        <p class="ordinal-theorem">
          <strong>{theorem.label}.</strong> {harmless(theorem.sentence)}
        </p>
      )}
      {headline && (
        <div class="ordinal-answer">
          <Answer {...headline} />
          {gauge && <Chart figure={gauge} width={columnWidths(width)?.[1] ?? width} />}
        </div>
      )}
      {sentences.length > 0 && (
        <p class="ordinal-sentences">
          <Prose text={sentences.join(' ')} /> {props.offer}
        </p>
      )}
      {facts.length > 0 && (
        <dl class="ordinal-facts">
          {facts.map(([label, value]) => (
            <div>
              <dt>{label}</dt> <dd>{harmless(value)}</dd>
            </div>
          ))}
        </dl>
      )}
      {props.children}
    </div>
  );
}

function Answer({ label, value, aside, badges }: Headline): VNode {
  return (
    <p class="ordinal-headline">
      <span class="ordinal-muted">{label}</span>{' '}
      <span class="ordinal-value">
        <strong class={value.length > LONGEST_LARGE_VALUE ? 'ordinal-long' : undefined}>{value}</strong>
        {aside && <span class="ordinal-muted"> {aside}</span>}
      </span>{' '}
      {badges.map((badge) => (
        <BadgeView {...badge} />
      ))}
    </p>
  );
}

/** A search has no known end, so its bar has no value. */
function Progress({ result }: { result: Result }): VNode | null {
  if (result.status === 'done') return null;
  if (result.status === 'stopped') return <BadgeView words="stopped" tone="muted" />;
  if (result.kind === 'sweep')
    return <progress aria-label="Points done" value={result.pointsDone} max={result.pointCount} />;
  if (result.kind === 'sample')
    return <progress aria-label="Trials done" value={result.trialsDone} max={result.trials} />;
  return <progress aria-label="Searching" />;
}
