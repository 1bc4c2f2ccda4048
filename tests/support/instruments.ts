/**
 * Runs in the page before the app, and watches it from outside: its frames, its WebGL calls and
 * buffers, and its talk with the worker.
 */
export function instrument() {
  const seen = {
    frames: [],
    buffers: 0,
    answers: [],
    editedAt: null,
    glTime: 0,
  };
  Object.assign(window, { seen, plainFrame: requestAnimationFrame.bind(window) });

  const { requestAnimationFrame: request } = window;
  window.requestAnimationFrame = (callback) =>
    request((time) => {
      const [start, glBefore] = [performance.now(), seen.glTime];
      callback(time);
      const gl = seen.glTime - glBefore;
      seen.frames.push({ start, script: performance.now() - start - gl, gl });
    });

  const gl = WebGL2RenderingContext.prototype;
  for (const name of [
    'drawElements',
    'bufferData',
    'bufferSubData',
    'clear',
    'createBuffer',
    'deleteBuffer',
  ]) {
    const call = gl[name];
    gl[name] = function (...args) {
      const start = performance.now();
      const result = call.apply(this, args);
      seen.glTime += performance.now() - start;
      seen.buffers += { createBuffer: 1, deleteBuffer: -1 }[name] ?? 0;
      return result;
    };
  }

  window.addEventListener('pointermove', () => (seen.editedAt = performance.now()), {
    capture: true,
  });
  const { postMessage } = Worker.prototype;
  Worker.prototype.postMessage = function (message, ...rest) {
    if (message.scenario && 'until' in message) {
      const { editedAt } = seen;
      const listen = ({ data }) => {
        if (data.id !== message.id || !data.isDone) return;
        this.removeEventListener('message', listen);
        seen.answers.push({ editedAt, answeredAt: performance.now() });
      };
      this.addEventListener('message', listen);
    }
    return postMessage.call(this, message, ...rest);
  };
}
