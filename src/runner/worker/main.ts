// A worker's entry, in a browser or in Node. One script serves both, so the extension ships the kernel only once.
import { serve } from './serve';

async function serveInNode(): Promise<void> {
  const port = (await import('node:worker_threads')).parentPort!;
  serve({ post: (message) => port.postMessage(message), on: (listener) => port.on('message', listener) });
}

function serveInBrowser(): void {
  serve({
    post: (message) => self.postMessage(message),
    on: (listener) => self.addEventListener('message', (event) => listener(event.data)),
  });
}

if ('importScripts' in globalThis) serveInBrowser();
else void serveInNode();
