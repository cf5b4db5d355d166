import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { OutputItem } from 'vscode-notebook-renderer';
import { excerpt } from '../src/core/errors';
import type { Result } from '../src/results/types';
import { resultText } from '../src/views/text/text';

const LONGEST_TEXT = 20_000;

/** VS Code lends its own renderers an output's other forms through this field, which it does not promise to keep. */
interface WithSiblings {
  _allOutputItems?: { mime: string; getItem(): Promise<OutputItem | undefined> }[];
}

/** Why a result is not drawn, and what can still be read of it: its text form, or else its data. */
export function Failure({ item, message, result }: { item: OutputItem; message: string; result?: Result }): VNode {
  const [text, setText] = useState<string | undefined>(undefined);
  useEffect(() => {
    let current = true;
    setText(undefined);
    void textForm(item, result).then((found) => current && setText(found));
    return () => void (current = false);
  }, [item, result]);
  const caption = text === undefined ? 'Its data, as saved' : 'Its text form';
  return (
    <div class="ordinal-failure">
      <p role="alert">{message}</p>
      <p class="ordinal-muted">{caption}:</p>
      <pre tabIndex={0} role="group" aria-label={caption}>
        {excerpt(text ?? item.text(), LONGEST_TEXT) || '(empty)'}
      </pre>
    </div>
  );
}

async function textForm(item: OutputItem, result: Result | undefined): Promise<string | undefined> {
  try {
    const saved = (item as WithSiblings)._allOutputItems?.find(({ mime }) => mime === 'text/plain');
    return (await saved?.getItem())?.text() ?? (result && resultText(result));
  } catch {
    return undefined;
  }
}
