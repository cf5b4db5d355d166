import { serve } from './serve';

serve({
  post: (message) => self.postMessage(message),
  on: (listener) => self.addEventListener('message', (event) => listener(event.data)),
});
