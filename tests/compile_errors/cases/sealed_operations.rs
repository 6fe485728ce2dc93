use permtype::{Empty, typelevel::{Reorder, ops::*}};

struct Mine;

impl ReverseList for Mine { type Output = Mine; }
impl SortList for Mine { type Output = Mine; }
impl FindSorting for Mine { type Output = Empty; }
impl Generate for Mine { type Output = Mine; }
impl RaiseTo<Mine> for Empty { type Output = Empty; }
impl Reorder<Mine, Empty> for () { fn reorder(self) -> Mine { Mine } }

fn main() {}
