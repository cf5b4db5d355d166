// The notebook renderer: one Preact tree for each output, kept across updates so that open folds stay open.
import { render } from 'preact';
import type { ActivationFunction, OutputItem } from 'vscode-notebook-renderer';
import { connect } from './extension';
import { Output } from './output';
import { addStyles, textMeasure } from './theme';

/** However fast an output is replaced, it is drawn at most once in this many milliseconds, and the last one always is. */
const QUIET = 50;

interface Shown {
  root: HTMLElement;
  /** The newest item, while it waits for its turn. */
  waiting?: OutputItem;
  pause?: ReturnType<typeof setTimeout>;
}

export const activate: ActivationFunction = (context) => {
  addStyles();
  const host = { link: connect(context), measure: textMeasure() };
  const outputs = new Map<string, Shown>();

  function drawWaiting(shown: Shown): void {
    const item = shown.waiting;
    shown.waiting = undefined;
    shown.pause = item && setTimeout(() => drawWaiting(shown), QUIET);
    if (item) render(<Output item={item} root={shown.root} {...host} />, shown.root);
  }

  return {
    renderOutputItem(item, element) {
      const shown = outputs.get(item.id) ?? { root: document.createElement('div') };
      outputs.set(item.id, shown);
      if (shown.root.parentNode !== element) element.replaceChildren(shown.root);
      shown.waiting = item;
      if (shown.pause === undefined) drawWaiting(shown);
    },
    disposeOutputItem(id) {
      for (const key of id === undefined ? [...outputs.keys()] : [id]) {
        const shown = outputs.get(key);
        if (!shown) continue;
        clearTimeout(shown.pause);
        render(null, shown.root);
        outputs.delete(key);
      }
    },
  };
};
