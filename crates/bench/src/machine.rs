//! The clock, the output and the memory in use, on either target.

#[cfg(not(target_arch = "wasm32"))]
pub use host::*;
#[cfg(target_arch = "wasm32")]
pub use wasm::*;

#[cfg(not(target_arch = "wasm32"))]
mod host {
    /// Milliseconds since some moment.
    pub fn now() -> f64 {
        static START: std::sync::LazyLock<std::time::Instant> =
            std::sync::LazyLock::new(std::time::Instant::now);
        START.elapsed().as_secs_f64() * 1e3
    }

    pub fn print(line: &str) {
        println!("{line}");
    }

    /// What the names of the cases to run must contain.
    pub fn filter() -> String {
        std::env::args().nth(1).unwrap_or_default()
    }

    pub fn memory() -> Option<usize> {
        None
    }
}

#[cfg(target_arch = "wasm32")]
mod wasm {
    use wasm_bindgen::prelude::wasm_bindgen;

    #[wasm_bindgen]
    extern "C" {
        #[wasm_bindgen(js_namespace = performance)]
        pub fn now() -> f64;
        #[wasm_bindgen(js_namespace = console, js_name = log)]
        pub fn print(line: &str);
        #[wasm_bindgen(js_name = benchFilter)]
        pub fn filter() -> String;
    }

    /// The bytes of WebAssembly memory, which never shrinks: the most that has been needed so far.
    pub fn memory() -> Option<usize> {
        const PAGE_BYTES: usize = 65_536;
        Some(core::arch::wasm32::memory_size::<0>() * PAGE_BYTES)
    }
}
