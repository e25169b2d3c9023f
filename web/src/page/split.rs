//! The places where the site's build splits the module, so that the first screen is a small
//! download.
//!
//! Code that is reached only through one of these functions moves to a file of its own, which the
//! first call fetches. Without the `split` feature it all stays in one module.

use leeway_scenario::{Engine, Job, Scenario};
use leeway_web::complete_language;

use crate::deferred::{DEFERRED, Deferred};
use crate::worker::{Encode, encode_any};

/// What the worker needs for any question but that of the first screen.
pub struct Solvers {
    pub start: fn(&Engine, Scenario) -> Job,
    pub encode: Encode,
}

const SOLVERS: Solvers = Solvers {
    start: Engine::start,
    encode: encode_any,
};

#[cfg(feature = "split")]
use fetched as code;
#[cfg(not(feature = "split"))]
use whole as code;

/// Some code, or its messages, did not arrive.
pub struct NotLoaded;

/// The other views, with their messages.
pub async fn views() -> Result<&'static Deferred, NotLoaded> {
    let language = complete_language();
    let views = code::views().await.ok();
    let is_translated = language.await;
    views.filter(|_| is_translated).ok_or(NotLoaded)
}

/// The other solvers, with their messages.
pub async fn solvers() -> Result<&'static Solvers, NotLoaded> {
    let language = complete_language();
    let solvers = code::solvers().await.ok();
    let is_translated = language.await;
    solvers.filter(|_| is_translated).ok_or(NotLoaded)
}

#[cfg(feature = "split")]
mod fetched {
    use wasm_split_helpers::{SplitLoaderError, wasm_split};

    use super::{DEFERRED, Deferred, SOLVERS, Solvers};

    #[wasm_split(views, fallible)]
    pub fn views() -> Result<&'static Deferred, SplitLoaderError> {
        Ok(&DEFERRED)
    }

    #[wasm_split(solvers, fallible)]
    pub fn solvers() -> Result<&'static Solvers, SplitLoaderError> {
        Ok(&SOLVERS)
    }
}

#[cfg(not(feature = "split"))]
mod whole {
    use super::{DEFERRED, Deferred, SOLVERS, Solvers};

    pub async fn views() -> Result<&'static Deferred, ()> {
        Ok(&DEFERRED)
    }

    pub async fn solvers() -> Result<&'static Solvers, ()> {
        Ok(&SOLVERS)
    }
}
