//! The places where the site's build splits the module, so that the first screen is a small
//! download.
//!
//! Code that is reached only through one of these functions moves to a file of its own, which the
//! first call fetches. Without the `split` feature it all stays in one module.

use leeway_scenario::{Engine, Job, Scenario};

use crate::deferred::{DEFERRED, Deferred};

/// Starts the answer to any question.
pub type StartJob = fn(&Engine, Scenario) -> Job;

#[cfg(feature = "split")]
pub use fetched::{solvers, views};
#[cfg(not(feature = "split"))]
pub use whole::{solvers, views};

#[cfg(feature = "split")]
mod fetched {
    use wasm_split_helpers::{SplitLoaderError, wasm_split};

    use super::{DEFERRED, Deferred, Engine, StartJob};

    #[wasm_split(views, fallible)]
    pub fn views() -> Result<&'static Deferred, SplitLoaderError> {
        Ok(&DEFERRED)
    }

    #[wasm_split(solvers, fallible)]
    pub fn solvers() -> Result<StartJob, SplitLoaderError> {
        Ok(Engine::start)
    }
}

#[cfg(not(feature = "split"))]
mod whole {
    use super::{DEFERRED, Deferred, Engine, StartJob};

    pub async fn views() -> Result<&'static Deferred, ()> {
        Ok(&DEFERRED)
    }

    pub async fn solvers() -> Result<StartJob, ()> {
        Ok(Engine::start)
    }
}
