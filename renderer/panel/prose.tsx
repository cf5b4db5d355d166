import type { VNode } from 'preact';
import { piecesOf } from '../../src/views/words/code';
import { harmless } from '../../src/views/words/plain';

/** A sentence, with its code set as code. */
export function Prose({ text }: { text: string }): VNode {
  return <>{piecesOf(harmless(text)).map((piece) => (piece.isCode ? <code>{piece.text}</code> : piece.text))}</>;
}
