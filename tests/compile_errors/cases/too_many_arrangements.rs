use permtype::ArrangementOf;

fn main() {
    let _ = ArrangementOf::<25, 52>::all().next().unwrap().lex_index();
}
