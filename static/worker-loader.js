// Runs the program that the worker is named after. Requests wait here until it has loaded.
/** @type {MessageEvent[]} */
const waiting = [];
self.onmessage = (event) => waiting.push(event);

importScripts(`${self.name}.js`);
wasm_bindgen({ module_or_path: `${self.name}_bg.wasm` })
  .then(() => waiting.splice(0).forEach((event) => self.onmessage?.(event)))
  .catch((error) => {
    // A rejected promise would never reach the page's error handler.
    setTimeout(() => {
      throw error;
    });
  });
