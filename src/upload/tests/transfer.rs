//! Verified transfers, on a bus with faults.

use super::*;
use crate::upload::board::Proof;

#[test]
fn a_chip_that_does_not_answer_is_a_failure_even_without_verifying() {
    // Some bridges cannot tell whether a write was acknowledged.
    let bench = Bench::new(|_, step, _| {
        Some(if step.reply_length() == 0 { Ok(Vec::new()) } else { Err(BusError::NoChip) })
    });
    let error = bench.upload(&Upload { check: Check::None, ..upload(&menu(), 0) }).unwrap_err();
    assert!(error.to_string().contains("power and wiring"));
}

#[test]
fn a_byte_that_does_not_read_back_is_named_and_the_page_stays_hidden() {
    let upload = upload(&menu(), 0);
    let (address, written) = upload.image.iter().nth(200).unwrap();
    let bench = Bench::new(move |_, step, board| {
        // Setting the address for a read must go through undisturbed.
        Bench::CHIP.decode_write(&step.sent_bytes()).filter(|run| !run.bytes.is_empty())?;
        let reply = board.transfer(step);
        Some(
            board
                .transfer(&Bench::CHIP.write(&Run { address, bytes: vec![written ^ 1] }))
                .and(reply),
        )
    });
    assert_eq!(
        bench.upload(&upload),
        Err(UploadError::Mismatch { address, written, read: written ^ 1 })
    );
    assert_eq!(bench.byte(0x3FF3) & 0x80, 0);
}

#[test]
fn another_device_is_noticed_before_much_is_written_to_it() {
    let bench = Bench::new(|_, step, _| Some(Ok(vec![0x5A; step.reply_length()])));
    assert_eq!(bench.upload(&upload(&menu(), 0)), Err(UploadError::OtherDevice(Bench::CHIP)));
    assert!(
        bench.log.lock().unwrap().iter().map(|step| step.sent_bytes().len()).sum::<usize>() < 100
    );
}

#[test]
fn a_lost_reply_or_a_loss_of_power_at_any_moment_never_ends_in_a_false_success() {
    let mut upload = upload(&menu(), 0);
    upload.screen.frame_rate_hz = f64::INFINITY;
    let healthy = Bench::new(|_, _, _| None);
    healthy.upload(&upload).unwrap();
    // After the last read has begun, nothing could tell.
    for moment in 1..healthy.log.lock().unwrap().len() {
        let silent =
            Bench::new(move |number, _, _| (number == moment).then_some(Err(BusError::Timeout)));
        let powerless = Bench::new(move |number, _, board| {
            if number == moment {
                *board = VirtualBoard::new(Target::Display(Bench::CHIP));
            }
            None
        });
        for bench in [silent, powerless] {
            assert!(
                bench.upload(&upload).is_ok() && bench.holds(&upload.image),
                "at transaction {moment}"
            );
        }
    }
}

#[test]
fn a_board_gets_only_the_difference_unless_it_has_forgotten_the_rest() {
    let bench = Bench::new(|_, _, _| None);
    let page = upload(&menu(), 0);
    let mut connection = bench.connection(&Cancel::default());
    let full = Bench::upload_on(&mut connection, &page).unwrap();
    assert!(!full.was_lost);
    assert_eq!(Bench::upload_on(&mut connection, &page).unwrap().bus_bytes, 0);

    *bench.board.lock().unwrap() = VirtualBoard::new(Target::Display(Bench::CHIP));
    let full = Report { was_lost: true, ..full };
    assert_eq!(Bench::upload_on(&mut connection, &page), Ok(full));
    *bench.board.lock().unwrap() = VirtualBoard::new(Target::Display(Bench::CHIP));
    assert_eq!(
        bench.upload(&Upload { assumed: Some(page.image.clone()), ..page.clone() }),
        Ok(full)
    );
    assert!(bench.holds(&page.image));
}

#[test]
fn a_page_is_verified_only_once_all_that_it_shows_has_been_read() {
    let compiled = Compiled::new(&EXAMPLES[1].design());
    let (first, second) = (upload(&compiled, 0), upload(&compiled, 1));
    let turn = Upload { assumed: Some(first.image.clone()), ..second.clone() };
    let shown = screen::addresses_on_screen(&second.image, second.screen.raster.height);
    let ram =
        second.image.iter().filter(|&(address, _)| shown.contains(address) && address < 0x400);
    for (address, byte) in ram.step_by(23) {
        let bench = Bench::new(|_, _, _| None);
        let mut stale = first.clone();
        stale.image.set(address, byte ^ 1);
        bench.upload(&stale).unwrap();
        assert_eq!(bench.upload(&turn).unwrap().proof, Proof::Page);
        assert!(bench.holds(&second.image), "{address:04X}");
    }

    let bench = Bench::new(|_, _, _| None);
    bench.upload(&first).unwrap();
    assert_eq!(bench.upload(&turn).unwrap().to_string(), "4 bytes sent and verified");
    let live = Upload { check: Check::Changes, assumed: Some(second.image), ..first };
    assert_eq!(bench.upload(&live).unwrap().to_string(), "4 bytes sent and read back");
}

#[test]
fn an_image_that_leaves_out_what_its_page_shows_is_verified_only_if_the_board_agrees() {
    let whole = upload(&menu(), 0);
    let shown = screen::addresses_on_screen(&whole.image, whole.screen.raster.height);
    let is_in_a_string = |&(address, byte): &(u16, u8)| shown.contains(address) && byte == b'M';
    let (address, _) = whole.image.iter().find(is_in_a_string).unwrap();
    let mut part = Upload { image: Image::empty(Bench::CHIP), ..whole.clone() };
    part.image.extend(whole.image.iter().filter(|&(other, _)| other != address));

    let bench = Bench::new(|_, _, _| None);
    let mut as_previewed = part.clone();
    as_previewed.image.set(address, 0);
    bench.upload(&as_previewed).unwrap();
    assert_eq!(bench.upload(&part).unwrap().proof, Proof::Page);
    bench.upload(&whole).unwrap();
    let report = bench.upload(&part).unwrap();
    assert!(
        report.proof == Proof::ImageAlone { address } && !report.to_string().contains("verified")
    );
}

#[test]
fn a_test_leaves_the_board_as_it_was_and_tells_a_faulty_byte_from_another_device() {
    let run =
        |bench: &Bench, job| bench.connection(&Cancel::default()).run(&request(job), &mut drop);
    let healthy = Bench::new(|_, _, _| None);
    let Ok(Outcome::Image(before)) = run(&healthy, Job::Read) else {
        panic!("the board is healthy")
    };
    assert!(run(&healthy, Job::Test).is_ok() && healthy.holds(&before));

    let deaf = Bench::new(|_, step, _| Some(Ok(vec![0x5A; step.reply_length()])));
    assert_eq!(run(&deaf, Job::Test).unwrap_err(), UploadError::OtherDevice(Bench::CHIP));
    let faulty = Bench::new(|_, step, board| {
        let mut run = Bench::CHIP.decode_write(&step.sent_bytes())?;
        *run.bytes.get_mut(0x123_usize.checked_sub(run.address.into())?)? ^= 1;
        Some(board.transfer(&Bench::CHIP.write(&run)))
    });
    assert!(matches!(run(&faulty, Job::Test), Err(UploadError::Mismatch { address: 0x123, .. })));
}
