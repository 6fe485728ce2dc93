fn takes(_: permtype::ArrangementOf<5, 4>) {}

fn main() {}
