//! Sharing work out among the computer's cores.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::{panic, thread};

const MOST_CORES: usize = 8;

/// As much as a main thread has on Linux, which the deepest brackets need a part of.
const STACK_BYTES: usize = 8 << 20;

/// What `work` makes of each of `pieces`, in their order.
pub(super) fn on_all_cores<P: Sync, T: Send>(
    pieces: &[P],
    work: impl Fn(&P) -> T + Sync,
) -> Vec<T> {
    if let [only] = pieces {
        return vec![work(only)];
    }

    let next = AtomicUsize::new(0);
    let take_pieces = || {
        let places = std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed));
        places
            .map_while(|place| Some((place, work(pieces.get(place)?))))
            .collect::<Vec<_>>()
    };

    let cores = thread::available_parallelism()
        .map_or(1, usize::from)
        .min(MOST_CORES)
        .min(pieces.len());
    let mut done = thread::scope(|scope| {
        // A thread that cannot be started only leaves more for the others.
        let start = |_| {
            thread::Builder::new()
                .stack_size(STACK_BYTES)
                .spawn_scoped(scope, take_pieces)
                .ok()
        };
        let others: Vec<_> = (1..cores).filter_map(start).collect();

        let mut done = take_pieces();
        for other in others {
            done.extend(
                other
                    .join()
                    .unwrap_or_else(|stopped| panic::resume_unwind(stopped)),
            );
        }
        done
    });

    done.sort_by_key(|(place, _)| *place);
    done.into_iter().map(|(_, result)| result).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn results_keep_the_order_of_their_pieces() {
        for count in [0, 1, 2, 1000] {
            let pieces: Vec<u64> = (0..count).collect();
            let sums: Vec<_> = pieces.iter().map(|last| last * (last + 1) / 2).collect();

            assert_eq!(on_all_cores(&pieces, |&last| (0..=last).sum::<u64>()), sums);
        }
    }
}
