// The renderer's side of the conversation with the extension, which may not be there at all.
import type { RendererContext } from 'vscode-notebook-renderer';
import type { Envelope, ExtensionReply, RendererRequest, ResultKey } from '../src/results/messages';
import type { Result } from '../src/results/types';

export interface Extension {
  /** Rejects with the extension's message where it answers `failed`. */
  ask(request: RendererRequest): Promise<ExtensionReply>;
}

export interface Link {
  /** Set once the extension has answered. */
  extension?: Extension;
  /** Settles then, and never without it. */
  reach(): Promise<Extension>;
}

export function connect(context: RendererContext<unknown>): Link {
  const waiting = new Map<number, (reply: ExtensionReply) => void>();
  // Two editors of one notebook must not take each other's replies.
  let lastId = Math.floor(Math.random() * 2 ** 40);
  context.onDidReceiveMessage?.(({ id, message }: Envelope<ExtensionReply>) => {
    waiting.get(id)?.(message);
    waiting.delete(id);
  });
  const ask: Extension['ask'] = (message) =>
    new Promise((resolve, reject) => {
      waiting.set(++lastId, (reply) => (reply.type === 'failed' ? reject(new Error(reply.message)) : resolve(reply)));
      context.postMessage?.({ id: lastId, message } satisfies Envelope<RendererRequest>);
    });

  let greet = (): void => {};
  const answered = new Promise<Extension>((resolve) => {
    greet = () =>
      void ask({ type: 'hello' }).then(
        () => resolve((link.extension ??= { ask })),
        () => {},
      );
  });
  const link: Link = {
    // Each new output greets again: the extension may have started, or the workspace been trusted, since the last.
    reach() {
      if (!link.extension && context.postMessage) greet();
      return answered;
    },
  };
  return link;
}

export function keyOf({ inputs, action, objective }: Result): ResultKey {
  return { inputs, action, objective };
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
