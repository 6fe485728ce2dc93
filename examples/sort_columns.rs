//! Sorts a table that is kept as several columns of different types, by one of them.

use clap::{Command, arg};
use permtype::{DynPerm, Error};

struct Planets {
    name: Vec<String>,
    /// In Earth masses.
    mass: Vec<f64>,
    radius_km: Vec<u32>,
    has_rings: Vec<bool>,
}

impl Planets {
    fn from_the_sun_out() -> Self {
        let names = ["Mercury", "Venus", "Earth", "Mars", "Jupiter", "Saturn", "Uranus", "Neptune"];
        Self {
            name: names.map(String::from).into(),
            mass: vec![0.055, 0.815, 1.0, 0.107, 317.8, 95.2, 14.5, 17.1],
            radius_km: vec![2_440, 6_052, 6_371, 3_390, 69_911, 58_232, 25_362, 24_622],
            has_rings: vec![false, false, false, false, true, true, true, true],
        }
    }

    fn sort_by(&mut self, column: &str) -> Result<(), Error> {
        let order = match column {
            "name" => DynPerm::sorting(&self.name)?,
            "radius" => DynPerm::sorting(&self.radius_km)?,
            "rings" => DynPerm::sorting(&self.has_rings)?,
            _ => DynPerm::sorting_floats(&self.mass)?,
        };
        // One permutation serves every column, and no item is cloned.
        order.apply_in_place(&mut self.name)?;
        order.apply_in_place(&mut self.mass)?;
        order.apply_in_place(&mut self.radius_km)?;
        order.apply_in_place(&mut self.has_rings)
    }
}

fn main() -> Result<(), Error> {
    let column = arg!([COLUMN] "The column to sort by").value_parser(["name", "mass", "radius", "rings"]);
    let args = Command::new("sort_columns")
        .about("Sorts a table of the planets by one column. Ties keep their order from the Sun")
        .arg(column.default_value("mass"))
        .get_matches();
    let mut planets = Planets::from_the_sun_out();
    planets.sort_by(args.get_one::<String>("COLUMN").expect("it has a default"))?;

    println!("{:<8} {:>8} {:>7}  rings", "name", "mass", "radius");
    for (row, name) in planets.name.iter().enumerate() {
        let rings = if planets.has_rings[row] { "yes" } else { "no" };
        println!("{name:<8} {:>8.3} {:>7}  {rings}", planets.mass[row], planets.radius_km[row]);
    }
    Ok(())
}
