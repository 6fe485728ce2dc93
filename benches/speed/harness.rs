//! Times a group of rivals in alternating rounds, and reports ratios between them.
//!
//! The targets are ratios. Taking turns exposes every rival to the same clock speed and the same
//! neighbours, which measuring them one after another does not.

use std::time::{Duration, Instant};

const MIN_ROUNDS: usize = 31;
const GROUP_TIME: Duration = Duration::from_secs(1);
/// Rivals that take seconds each get fewer rounds.
const MAX_GROUP_TIME: Duration = Duration::from_secs(10);
const SAMPLE: Duration = Duration::from_millis(2);

/// What a ratio has to reach.
#[derive(Clone, Copy)]
pub enum Target {
    /// At least this many times the speed of the other.
    Faster(f64),
    /// At most this many times the time of the other.
    Within(f64),
}

struct Rival<'a> {
    name: String,
    items: u64,
    run: Box<dyn FnMut() + 'a>,
}

pub struct Group<'a> {
    name: String,
    rivals: Vec<Rival<'a>>,
}

impl<'a> Group<'a> {
    /// `None` if the command line asks for other groups.
    pub fn new(name: impl Into<String>) -> Option<Self> {
        let name = name.into();
        let filters: Vec<_> = std::env::args().skip(1).filter(|arg| !arg.starts_with('-')).collect();
        let wanted = filters.is_empty() || filters.iter().any(|filter| name.contains(filter));
        wanted.then_some(Self { name, rivals: Vec::new() })
    }

    /// Adds a rival that handles `items` items each time it runs.
    pub fn add(&mut self, name: impl ToString, items: usize, run: impl FnMut() + 'a) {
        self.rivals.push(Rival { name: name.to_string(), items: items as u64, run: Box::new(run) });
    }

    /// Prints each rival's time per item.
    pub fn run(self) -> Times {
        let times = self.run_quietly();
        times.best.iter().for_each(|(name, nanoseconds)| times.print(name, *nanoseconds));
        times
    }

    pub fn run_quietly(self) -> Times {
        self.take_turns(SAMPLE, GROUP_TIME)
    }

    /// For one of hundreds of groups whose rivals take microseconds.
    pub fn run_briefly(self) -> Times {
        self.take_turns(SAMPLE / 8, Duration::ZERO)
    }

    /// Keeps each rival's best time: other load on the machine only ever adds to a sample.
    fn take_turns(mut self, sample: Duration, at_least: Duration) -> Times {
        let time = |rival: &mut Rival, repeats: u64| {
            // One run is not timed: the rival before has left other data in the cache.
            (rival.run)();
            let start = Instant::now();
            (0..repeats).for_each(|_| (rival.run)());
            start.elapsed().as_nanos() as f64 / repeats as f64
        };
        let repeats: Vec<u64> = self
            .rivals
            .iter_mut()
            .map(|rival| (sample.as_nanos() as f64 / time(rival, 1).max(100.0)) as u64 + 1)
            .collect();
        let (mut best, mut rounds, start) = (vec![f64::INFINITY; repeats.len()], 0, Instant::now());
        while (rounds < MIN_ROUNDS && start.elapsed() < MAX_GROUP_TIME) || start.elapsed() < at_least {
            for ((rival, &repeats), best) in self.rivals.iter_mut().zip(&repeats).zip(&mut best) {
                *best = best.min(time(rival, repeats) / rival.items as f64);
            }
            rounds += 1;
        }
        Times { group: self.name, best: self.rivals.into_iter().map(|rival| rival.name).zip(best).collect() }
    }
}

pub struct Times {
    group: String,
    best: Vec<(String, f64)>,
}

impl Times {
    pub fn record(&mut self, name: String, nanoseconds: f64) {
        self.print(&name, nanoseconds);
        self.best.push((name, nanoseconds));
    }

    fn print(&self, name: &str, nanoseconds: f64) {
        println!("time\t{}\t{name}\t{nanoseconds:.3} ns", self.group);
    }

    fn of(&self, name: &str) -> f64 {
        self.best.iter().find(|(rival, _)| rival == name).expect("a rival's name").1
    }

    /// How many times as fast `ours` is.
    pub fn speed(&self, ours: impl ToString, other: impl ToString) -> f64 {
        self.of(&other.to_string()) / self.of(&ours.to_string())
    }

    /// Prints a line only if `ours` is less than `goal` times as fast.
    pub fn report_loss(&self, ours: impl ToString, other: impl ToString, goal: f64) {
        let (ours, other) = (ours.to_string(), other.to_string());
        let (time, speed) = (self.of(&ours), self.speed(&ours, &other));
        if speed < goal {
            println!(
                "loss\t{}\t{ours} / {other}\t{time:.2} ns, {speed:.2}x the speed\ttarget {goal}x",
                self.group
            );
        }
    }

    pub fn compare(&self, ours: impl ToString, other: impl ToString, target: Option<Target>) {
        let (ours, other) = (ours.to_string(), other.to_string());
        let speed = self.speed(&ours, &other);
        let verdict = |met: bool| if met { "met" } else { "MISSED" };
        let result = match target {
            Some(Target::Faster(goal)) => {
                format!("{speed:.2}x the speed\ttarget {goal}x: {}", verdict(speed >= goal))
            }
            Some(Target::Within(goal)) => {
                format!("{:.2}x the time\ttarget {goal}x: {}", 1.0 / speed, verdict(1.0 / speed <= goal))
            }
            None => format!("{speed:.2}x the speed"),
        };
        println!("ratio\t{}\t{ours} / {other}\t{result}", self.group);
    }
}
