//! `array::from_fn` for constants.

/// A constant array whose item `$i` is `$item`.
macro_rules! table {
    ([$zero:expr; $len:expr], |$i:ident| $item:expr) => {{
        let mut table = [$zero; $len];
        let mut $i = 0;
        while $i < $len {
            table[$i] = $item;
            $i += 1;
        }
        table
    }};
}

pub(crate) use table;
