//! Reading back as an upload goes.

use super::*;

/// The data that a transaction writes. Setting the address for a read writes none.
fn written(step: &Transaction) -> Option<Run> {
    Bench::CHIP.decode_write(&step.sent_bytes()).filter(|run| !run.bytes.is_empty())
}

fn writes(bench: &Bench) -> Vec<Run> {
    bench.log.lock().unwrap().iter().filter_map(written).collect()
}

fn plan(upload: &Upload) -> Plan {
    Plan::new(None, &upload.image, &upload.screen, upload.upload_mode, 28)
}

#[test]
fn a_stuck_byte_ends_the_upload_at_its_own_write_and_one_more_try_of_that_byte() {
    let upload = upload(&menu(), 0);
    for (address, byte) in [3, 200].map(|index| upload.image.iter().nth(index).unwrap()) {
        let bench = Bench::new(move |_, step, board| {
            let mut run = written(step)?;
            *run.bytes.get_mut(usize::from(address.checked_sub(run.address)?))? ^= 1;
            Some(board.transfer(&Bench::CHIP.write(&run)))
        });
        let error = UploadError::Mismatch { address, written: byte, read: byte ^ 1 };
        assert_eq!(bench.upload(&upload), Err(error));

        let mut expected: Vec<_> = plan(&upload).runs().cloned().collect();
        let faulty = expected.iter().position(|run| run.addresses().contains(&address)).unwrap();
        expected.splice(faulty + 1.., [Run { address, bytes: vec![byte] }]);
        assert_eq!(writes(&bench), expected);
    }
}

#[test]
fn a_write_that_was_damaged_once_is_made_good() {
    let upload = upload(&menu(), 0);
    let healthy = Bench::new(|_, _, _| None);
    healthy.upload(&upload).unwrap();
    assert_eq!(writes(&healthy), Vec::from_iter(plan(&upload).runs().cloned()));

    let third = Bench::CHIP.write(&plan(&upload).content[2]);
    let moment = 1 + healthy.log.lock().unwrap().iter().position(|step| *step == third).unwrap();
    let bench = Bench::new(move |number, _, _| (number == moment).then_some(Ok(Vec::new())));
    assert!(bench.upload(&upload).is_ok() && bench.holds(&upload.image));
}

#[test]
fn a_page_stays_hidden_if_later_writes_land_on_bytes_that_were_read_back() {
    let upload = upload(&menu(), 0);
    for ignored_bit in [0x40, 0x80, 0x100] {
        let bench = Bench::new(move |_, step, board| {
            for (address, byte) in written(step)?.iter().filter(|&(address, _)| address < 0x400) {
                let twin = Run { address: address ^ ignored_bit, bytes: vec![byte] };
                board.transfer(&Bench::CHIP.write(&twin)).unwrap();
            }
            None
        });
        assert!(matches!(bench.upload(&upload), Err(UploadError::Mismatch { .. })));
        assert_eq!(bench.byte(0x3FF3) & 0x80, 0);
    }
}

#[test]
fn a_page_is_not_shown_on_a_chip_that_lost_power_between_two_writes() {
    let upload = upload(&menu(), 0);
    let third = Bench::CHIP.write(&plan(&upload).content[2]);
    let bench = Bench::new(move |_, step, board| {
        if *step == third {
            *board = VirtualBoard::new(Target::Display(Bench::CHIP));
        }
        None
    });
    assert!(matches!(bench.upload(&upload), Err(UploadError::Mismatch { .. })));
    assert!(!writes(&bench).contains(plan(&upload).show.last().unwrap()));
}
