import { createBirpc, type ChannelOptions } from 'birpc';
import { InputError } from '../../core/errors';
import { createEngine, type Engine, type EngineHost } from '../../kernel/engine';
import { Throttle } from '../throttle';
import type { HostCalls } from './protocol';

/** The worker's side: one engine, answering over the channel. */
export function serve(channel: ChannelOptions): void {
  const engineHost: EngineHost = {
    publish: (slot, result, uncut) => void host.publish.asEvent(slot, result, uncut),
    noteFile: (facts) => void host.noteFile.asEvent(facts),
    async readFile(path) {
      const reply = await host.readFile(path);
      if ('code' in reply) throw new InputError(reply.code, reply.message);
      return reply;
    },
  };
  const engine = createEngine(engineHost, new Throttle());
  const host = createBirpc<HostCalls, Engine>(engine, { ...channel, timeout: -1 });
}
