import type { VNode } from 'preact';
import type { Badge } from '../../src/views/panels/panel';

export function BadgeView({ words, tone, isVerdict }: Badge): VNode {
  return (
    <span class={isVerdict ? 'ordinal-badge ordinal-verdict' : 'ordinal-badge'} data-tone={tone}>
      {words}
    </span>
  );
}
