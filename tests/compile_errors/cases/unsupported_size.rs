fn takes(_: permtype::PermOf<65>) {}

fn main() {}
