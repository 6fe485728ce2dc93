use permtype::{instant_insanity::{Piles, Solutions}, puzzle};

fn main() {
    Solutions::<puzzle!("BGWGBR wgbwr GWRBRR")>::COUNT;
    Solutions::<puzzle!("BGWGBR WGBWRé")>::COUNT;
    Solutions::<puzzle!("AAAAAA BBBBBB CCCCCC DDDDDD EEEEEE FFFFFF GGGGGG")>::COUNT;
}
