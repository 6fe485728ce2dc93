//! Algorithm 7.2.1.5M of The Art of Computer Programming, step for step: the baseline for partitions.

#[derive(Clone, Copy, Default)]
pub struct Component {
    /// Which element.
    c: u32,
    /// How many of it were unassigned before this block, and how many the block has.
    u: u32,
    v: u32,
}

impl Component {
    /// What it adds to its block's weight, if each element weighs its own number.
    pub fn weight(self) -> usize {
        self.c as usize * self.v as usize
    }
}

/// Visits each partition as the stack of components, and the bounds of each block's frame.
pub fn partitions(counts: &[usize], mut visit: impl FnMut(&[Component], &[usize])) {
    let (m, n) = (counts.len(), counts.iter().sum::<usize>());
    let mut stack = vec![Component::default(); m * (n + 1) + 1];
    let mut f = vec![0; n + 2];
    for (j, &count) in counts.iter().enumerate() {
        stack[j] = Component { c: j as u32, u: count as u32, v: count as u32 };
    }
    let (mut a, mut b, mut l) = (0, m, 0);
    f[1] = m;
    loop {
        // M2 and M3: subtract v from u, and push the rest while there is any.
        loop {
            let (mut k, mut smaller) = (b, false);
            for j in a..b {
                let Component { c, u, v } = stack[j];
                let rest = u - v;
                if rest == 0 {
                    smaller = true;
                    continue;
                }
                stack[k] = Component { c, u: rest, v: if smaller { rest } else { v.min(rest) } };
                smaller |= rest < v;
                k += 1;
            }
            if k == b {
                break;
            }
            (a, b, l) = (b, k, l + 1);
            f[l + 1] = b;
        }
        visit(&stack[..b], &f[..l + 2]);
        // M5 and M6: decrease v, backtracking where that is not possible.
        loop {
            let mut j = b - 1;
            while stack[j].v == 0 {
                j -= 1;
            }
            if j != a || stack[j].v != 1 {
                stack[j].v -= 1;
                stack[j + 1..b].iter_mut().for_each(|component| component.v = component.u);
                break;
            }
            if l == 0 {
                return;
            }
            l -= 1;
            (a, b) = (f[l], a);
        }
    }
}
