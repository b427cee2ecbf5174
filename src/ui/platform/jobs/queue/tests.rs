use super::Order::*;
use super::*;

const LANE: Lane = Lane::List;

/// The request's one byte is its id.
fn entry(id: u8, n: u128) -> Entry {
    Entry {
        id: id.into(),
        topic: Topic::N(n),
        request: vec![id],
        is_answer: |answer| answer != b"damaged",
    }
}

/// The orders that a change leaves, without those about timers.
fn after(queue: &mut Queue, change: impl FnOnce(&mut Queue)) -> Vec<Order> {
    change(queue);
    queue
        .take_orders()
        .into_iter()
        .filter(|order| !matches!(order, SetTimer(_) | ClearTimers))
        .collect()
}

/// Request 1, on n = 11, is out to a worker that has spoken.
fn busy() -> Queue {
    let mut queue = Queue::new(LANE);
    assert_eq!(
        after(&mut queue, |queue| queue.submit(entry(1, 11))),
        [StartWorker]
    );
    assert_eq!(after(&mut queue, Queue::worker_started), [Send(vec![1])]);
    assert_eq!(
        after(&mut queue, |queue| queue.receive(Reply::Thousandths(5))),
        []
    );
    queue
}

#[test]
fn requests_go_out_one_at_a_time_and_each_gets_its_own_answer() {
    let queue = &mut busy();
    assert_eq!(after(queue, |queue| queue.submit(entry(2, 71))), []);
    assert_eq!(
        after(queue, |queue| queue.receive(Reply::Part("a"))),
        [KeepPart("a".to_owned())]
    );
    assert_eq!(
        after(queue, |queue| queue.receive(Reply::Done(&[8]))),
        [Deliver(1, vec![8]), Send(vec![2])]
    );
    assert_eq!(
        after(queue, |queue| queue.receive(Reply::Done(&[28]))),
        [Deliver(2, vec![28])]
    );
    assert_eq!(after(queue, |queue| queue.receive(Reply::Done(&[0]))), []);
}

#[test]
fn an_answer_clears_the_timers_before_the_next_request_sets_its_own() {
    let mut queue = busy();
    queue.submit(entry(2, 11));
    queue.receive(Reply::Done(&[]));
    let expected = [
        ClearTimers,
        SetTimer(Timer::Slow),
        Send(vec![2]),
        SetTimer(Timer::Silence),
    ];
    assert!(queue.take_orders().ends_with(&expected));
}

#[test]
fn withdrawn_work_is_ended_unless_the_next_request_shares_its_topic() {
    for (n, orders) in [(11, vec![]), (71, vec![EndWorker, StartWorker])] {
        let queue = &mut busy();
        queue.withdraw(1);
        queue.submit(entry(2, n));
        assert_eq!(queue.take_orders(), [SetTimer(Timer::GraceOver)]);
        assert_eq!(
            after(queue, |queue| queue.time_out(Timer::GraceOver)),
            orders
        );
    }
}

#[test]
fn withdrawn_work_reports_to_the_next_request_and_its_answer_goes_nowhere() {
    let queue = &mut busy();
    queue.withdraw(1);
    queue.submit(entry(2, 11));
    assert_eq!(
        after(queue, |queue| queue.time_out(Timer::Slow)),
        [Report(2, Status::Slow(LANE, Some(5)))]
    );
    assert_eq!(
        after(queue, |queue| queue.receive(Reply::Done(&[8]))),
        [Send(vec![2])]
    );
}

#[test]
fn a_slow_start_is_not_slow_work_and_only_a_download_can_stall() {
    let queue = &mut Queue::new(LANE);
    after(queue, |queue| queue.submit(entry(1, 11)));
    assert!(queue.may_answer_soon());
    assert_eq!(
        after(queue, |queue| queue.time_out(Timer::Slow)),
        [Report(1, Status::Starting)]
    );
    assert!(!queue.may_answer_soon());
}

#[test]
fn cancelled_requests_resume_in_order() {
    let queue = &mut busy();
    queue.submit(entry(2, 11));
    let cancelled = Status::Cancelled(LANE);
    assert_eq!(
        after(queue, Queue::cancel),
        [EndWorker, Report(1, cancelled), Report(2, cancelled)]
    );
    assert_eq!(queue.failure(), None);
    assert_eq!(
        after(queue, Queue::resume),
        [
            Report(1, Status::Quiet),
            Report(2, Status::Quiet),
            StartWorker
        ]
    );
    assert_eq!(after(queue, Queue::worker_started), [Send(vec![1])]);
}

#[test]
fn a_failure_matters_only_while_a_request_waits_on_it() {
    let mut silent = busy();
    silent.time_out(Timer::Silence);
    assert_eq!(silent.failure().unwrap(), "stopped answering");
    silent.withdraw(1);
    assert_eq!(silent.failure(), None);

    let mut refusing = busy();
    refusing.receive(Reply::Refused("too large"));
    assert_eq!(refusing.failure().unwrap(), "gave up (too large)");
}

#[test]
fn an_answer_that_cannot_be_read_is_a_failure_and_can_be_asked_for_again() {
    let mut queue = busy();
    let orders = after(&mut queue, |queue| queue.receive(Reply::Done(b"damaged")));
    assert_eq!(orders, [EndWorker, Report(1, Status::Quiet)]);
    assert!(queue.failure().unwrap().contains("cannot be read"));
    assert!(after(&mut queue, Queue::resume).contains(&StartWorker));
}
