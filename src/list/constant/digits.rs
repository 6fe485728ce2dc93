//! Between an index and its digits, for constants.

/// Which end of a list of digits counts for most. Digit `i` always has the radix `rank - i`.
#[derive(Clone, Copy)]
pub(crate) enum MostSignificant {
    First,
    Last,
}

impl MostSignificant {
    /// The place of the digit that has `above` more significant ones.
    #[cfg_attr(debug_assertions, inline)]
    const fn place(self, len: usize, above: usize) -> usize {
        match self {
            Self::First => above,
            Self::Last => len - 1 - above,
        }
    }

    /// `None` if the number passes `u128`.
    #[cfg_attr(debug_assertions, inline)]
    pub(crate) const fn number(self, digits: &[u8], rank: usize) -> Option<u128> {
        let (mut number, mut above) = (0u128, 0);
        while above < digits.len() {
            let place = self.place(digits.len(), above);
            let (radix, digit) = ((rank - place) as u128, digits[place] as u128);
            if number > (u128::MAX - digit) / radix {
                return None;
            }
            number = number * radix + digit;
            above += 1;
        }
        Some(number)
    }

    /// Returns whether the number fits the digits.
    #[cfg_attr(debug_assertions, inline)]
    pub(crate) const fn write_digits(self, mut number: u128, digits: &mut [u8], rank: usize) -> bool {
        let mut above = digits.len();
        while above > 0 {
            above -= 1;
            let place = self.place(digits.len(), above);
            let radix = (rank - place) as u128;
            digits[place] = (number % radix) as u8;
            number /= radix;
        }
        number == 0
    }
}
