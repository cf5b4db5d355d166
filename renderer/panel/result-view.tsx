import type { VNode } from 'preact';
import { useContext, useMemo } from 'preact/hooks';
import type { Result } from '../../src/results/types';
import { COLUMN_GAP, columnWidths } from '../../src/views/panels/columns';
import { panelOf } from '../../src/views/panels/panel-of';
import { ExportBar } from '../export/export-bar';
import { Folds } from '../folds/folds';
import { TableView } from '../folds/table-view';
import { HostContext } from '../host';
import { Sliders } from '../sliders/sliders';
import { usePreview } from '../sliders/use-preview';
import { BestOffer } from './best-offer';
import { Chart } from './chart';
import { CheckBar, useProofCheck, withFetchedSteps, withVerdict } from './check';
import { Header } from './header';
import { Notes } from './notes';
import { SettingChips } from './settings';

const OUR_KEYS = /^(Arrow\w+|Home|End|Page\w+|Enter| )$/;

/** The notebook hears every key pressed in an output, and would move to another cell or start editing this one. */
function keepKeys(event: KeyboardEvent): void {
  const plain = !event.ctrlKey && !event.metaKey && !event.altKey && !event.shiftKey;
  if (plain && OUR_KEYS.test(event.key)) event.stopPropagation();
}

export function ResultView({ saved }: { saved: Result }): VNode {
  const { canvas, extension } = useContext(HostContext);
  const preview = usePreview(saved, extension);
  const { result } = preview;
  const panel = useMemo(() => panelOf(result), [result]);
  const check = useProofCheck(result, extension);
  const widths = panel.figures.length > 1 ? columnWidths(canvas.width) : undefined;
  const offer = extension && <BestOffer result={result} accept={() => preview.write('best')} />;
  return (
    <section
      class="ordinal"
      role="group"
      aria-label={panel.title}
      data-kind={result.kind}
      data-objective={result.objective}
      data-status={result.status}
      style={{ maxWidth: `${canvas.width}px`, '--ordinal-gap': `${COLUMN_GAP}px` }}
      onKeyDown={keepKeys}
    >
      <Header panel={withVerdict(panel, check)} result={result} offer={offer}>
        {extension && saved.kind === 'evaluation' && <Sliders saved={saved} preview={preview} />}
        <CheckBar result={result} check={check} />
      </Header>
      {panel.summary && <TableView table={panel.summary} badges={panel.summary.badges} quiet />}
      <div class="ordinal-figures">
        {panel.figures.map((figure, index) => (
          <Chart figure={figure} width={widths?.[index] ?? canvas.width} />
        ))}
      </div>
      {panel.tables.map((table) => (
        <TableView table={table} />
      ))}
      <Notes notes={result.notes} />
      <Folds result={withFetchedSteps(result, check)} overrides={preview.shownAt} />
      <div class="ordinal-foot">
        <SettingChips settings={result.settings} />
        {extension && <ExportBar result={result} extension={extension} />}
      </div>
    </section>
  );
}
