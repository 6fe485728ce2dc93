use permtype::{perm_type, type_list, typelevel::Generated};

fn main() {
    let _: Option<Generated<type_list![]>> = None;
}
