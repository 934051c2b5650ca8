//! What the exports share.

pub mod last_error;
pub mod pointers;
pub mod saved_text;
pub mod shuffle;
