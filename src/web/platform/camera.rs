//! Pictures from the camera or from a photo, in grey, for finding a QR code in.

use gloo::utils::{document, window};
use js_sys::{JSON, Promise, Reflect};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Element, File};

use super::browser::{ignore_failure, navigator_has};

const WANTED: &str = r#"{"video":{"facingMode":"environment","width":{"ideal":1280}}}"#;
/// Enough for the largest QR code, if it fills half of the picture.
const LONGEST_SIDE: f64 = 1_920.0;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(catch, js_namespace = ["navigator", "mediaDevices"], js_name = getUserMedia)]
    fn user_media(wanted: &JsValue) -> Result<Promise, JsValue>;
    #[wasm_bindgen(catch, js_name = createImageBitmap)]
    fn bitmap(file: &File) -> Result<Promise, JsValue>;

    type Stream;
    #[wasm_bindgen(method, js_name = getTracks)]
    fn tracks(this: &Stream) -> Vec<Track>;
    type Track;
    #[wasm_bindgen(method)]
    fn stop(this: &Track);

    type Video;
    #[wasm_bindgen(method, setter = srcObject)]
    fn set_stream(this: &Video, stream: &Stream);
    #[wasm_bindgen(method, setter)]
    fn set_muted(this: &Video, muted: bool);
    #[wasm_bindgen(method)]
    fn play(this: &Video) -> Promise;

    type Canvas;
    #[wasm_bindgen(method, js_name = getContext)]
    fn context(this: &Canvas, kind: &str) -> Option<Context>;
    type Context;
    #[wasm_bindgen(method, catch, js_name = drawImage)]
    fn draw(this: &Context, source: &JsValue, x: u32, y: u32, width: u32, height: u32)
    -> Result<(), JsValue>;
    #[wasm_bindgen(method, catch, js_name = getImageData)]
    fn pixels(this: &Context, x: u32, y: u32, width: u32, height: u32) -> Result<Pixels, JsValue>;
    type Pixels;
    #[wasm_bindgen(method, getter)]
    fn data(this: &Pixels) -> Vec<u8>;
}

/// Rows of one byte a pixel.
pub struct Picture {
    pub width: usize,
    pub grey: Vec<u8>,
}

/// Why there is no camera.
#[derive(Clone, Copy, PartialEq)]
pub enum Refusal {
    /// By the user, or by the device's settings.
    Denied,
    /// Browsers lend none on plain http.
    Insecure,
    /// There is none, or it is in use.
    Absent,
}

/// On for as long as it is held.
pub struct Camera {
    stream: Stream,
    video: Video,
}

impl Camera {
    /// Asks for the camera, and shows it in a `<video>`.
    pub async fn start(video: Element) -> Result<Self, Refusal> {
        if !navigator_has("mediaDevices") {
            return Err(if window().is_secure_context() { Refusal::Absent } else { Refusal::Insecure });
        }
        let asked =
            JSON::parse(WANTED).and_then(|wanted| user_media(&wanted)).map_err(|_| Refusal::Absent)?;
        let stream = JsFuture::from(asked).await.map_err(|error| {
            let name = Reflect::get(&error, &"name".into()).ok().and_then(|name| name.as_string());
            if name.as_deref() == Some("NotAllowedError") { Refusal::Denied } else { Refusal::Absent }
        })?;
        let camera = Self { stream: stream.unchecked_into(), video: video.unchecked_into() };
        camera.video.set_muted(true);
        camera.video.set_stream(&camera.stream);
        ignore_failure(Some(camera.video.play()));
        Ok(camera)
    }

    /// What it sees now. `None` until its first frame.
    pub fn picture(&self) -> Option<Picture> {
        picture(&self.video, ["videoWidth", "videoHeight"], 1.0)
    }
}

impl Drop for Camera {
    fn drop(&mut self) {
        self.stream.tracks().iter().for_each(Track::stop);
    }
}

/// `None` if the file is no picture. A `zoom` below 1 makes it smaller.
pub async fn photo(file: &File, zoom: f64) -> Option<Picture> {
    let bitmap = JsFuture::from(bitmap(file).ok()?).await.ok()?;
    picture(&bitmap, ["width", "height"], zoom)
}

fn picture(source: &JsValue, sides: [&str; 2], zoom: f64) -> Option<Picture> {
    let sides = sides
        .map(|side| Reflect::get(source, &side.into()).ok().and_then(|side| side.as_f64()).unwrap_or(0.0));
    let scale = (LONGEST_SIDE / sides[0].max(sides[1])).min(1.0) * zoom;
    let [width, height] = sides.map(|side| (side * scale) as u32);
    let canvas = document().create_element("canvas").ok()?;
    canvas.set_attribute("width", &width.to_string()).ok()?;
    canvas.set_attribute("height", &height.to_string()).ok()?;
    let context = canvas.unchecked_into::<Canvas>().context("2d")?;
    context.draw(source, 0, 0, width, height).ok()?;
    let colours = context.pixels(0, 0, width, height).ok()?.data();
    // Green is nearest to how bright a pixel looks.
    Some(Picture { width: width as usize, grey: colours.chunks_exact(4).map(|pixel| pixel[1]).collect() })
}
