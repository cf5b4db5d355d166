import type { ActivationFunction } from 'vscode-notebook-renderer';
import { resultSvg } from '../src/views/svg';

export const activate: ActivationFunction = () => ({
  renderOutputItem(item, element) {
    element.innerHTML = resultSvg(item.json());
  },
});
