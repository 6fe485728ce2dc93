//! Which kind of build this is.

/// The crate turns this feature on by being its own dev-dependency. So users' debug builds do not pay for the checks.
pub(crate) const IS_CHECKED: bool = cfg!(all(debug_assertions, any(test, feature = "_own-tests")));

/// Whether this is a user's debug build. Unoptimised, vector code and iterator chains take many times as long as a
/// `while` loop. The crate's own debug builds keep them, so that they are tested.
pub(crate) const IS_UNOPTIMISED: bool = cfg!(debug_assertions) && !IS_CHECKED;

/// `option?`, which in a debug build is a call.
macro_rules! some {
    ($option:expr) => {
        match $option {
            Some(value) => value,
            None => return None,
        }
    };
}

pub(crate) use some;
