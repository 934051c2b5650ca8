//! The two shell scripts, and the commands and links of the manual.

mod compare;
mod manual;
mod trial;
