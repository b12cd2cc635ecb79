// A camera that sees what a test shows it, and photos of QR codes.

/** Runs in the page. `window.showToCamera` takes a PNG's bytes. */
function fakeCamera() {
  const canvas = Object.assign(document.createElement("canvas"), { width: 1280, height: 720 });
  const pen = canvas.getContext("2d");
  let [picture, frame] = [null, 0];
  const draw = () => {
    pen.resetTransform();
    pen.fillStyle = "#bbb";
    pen.fillRect(0, 0, canvas.width, canvas.height);
    // Nobody holds it straight, or still. Some codes can't be read from one angle, and each link has ids of its own.
    pen.translate(640, 360);
    pen.rotate(0.12 + 0.02 * (frame++ % 7));
    if (picture) pen.drawImage(picture, -300, -300, 600, 600);
  };
  window.showToCamera = async (bytes) => (picture = await createImageBitmap(new Blob([new Uint8Array(bytes)])));
  const getUserMedia = async () => {
    setInterval(draw, 100);
    return (window.cameraStream = canvas.captureStream());
  };
  Object.defineProperty(navigator, "mediaDevices", { value: { getUserMedia } });
}

export const fitCamera = (page) => page.evaluate(fakeCamera);
export const showToCamera = (page, png) => page.evaluate((bytes) => window.showToCamera(bytes), [...png]);
export const cameraState = (page) => page.evaluate(() => window.cameraStream.getTracks()[0].readyState);

/** The next so many pictures each make their worker panic, as some do to the reader of QR codes. */
export function spoilPictures(page, count) {
  return page.evaluate((count) => {
    const post = Worker.prototype.postMessage;
    window.picturesToSpoil = count;
    Worker.prototype.postMessage = function (request) {
      const isSpoiled = new TextDecoder().decode(request.subarray(1, 5)) === "scan" && window.picturesToSpoil > 0;
      if (isSpoiled) window.picturesToSpoil--;
      // A worker panics at a task that it doesn't know.
      post.call(this, isSpoiled ? new Uint8Array([0]) : request);
    };
  }, count);
}

export function refuseCamera(page) {
  return page.evaluate(() => {
    const getUserMedia = () => Promise.reject(new DOMException("Permission denied", "NotAllowedError"));
    Object.defineProperty(navigator, "mediaDevices", { value: { getUserMedia } });
  });
}

export function pickPhoto(page, buffer) {
  return page.locator('input[accept="image/*"]').setInputFiles({ name: "photo.png", mimeType: "image/png", buffer });
}
