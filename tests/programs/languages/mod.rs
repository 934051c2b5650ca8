//! Other languages, compilers and libraries.

mod cxx;
mod fortran;
mod libraries;
mod logs;
mod look_ahead;
mod swap;
mod tools;
