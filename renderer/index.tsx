// The notebook renderer: one Preact tree for each output, kept across updates so that open folds stay open.
import { render } from 'preact';
import type { ActivationFunction } from 'vscode-notebook-renderer';
import { connect } from './extension';
import { Output } from './output';
import { addStyles, textMeasure } from './theme';

export const activate: ActivationFunction = (context) => {
  addStyles();
  const host = { link: connect(context), measure: textMeasure() };
  const roots = new Map<string, HTMLElement>();

  return {
    renderOutputItem(item, element) {
      const root = roots.get(item.id) ?? document.createElement('div');
      roots.set(item.id, root);
      if (root.parentNode !== element) element.replaceChildren(root);
      render(<Output item={item} root={root} {...host} />, root);
    },
    disposeOutputItem(id) {
      for (const key of id === undefined ? [...roots.keys()] : [id]) {
        const root = roots.get(key);
        if (root) render(null, root);
        roots.delete(key);
      }
    },
  };
};
