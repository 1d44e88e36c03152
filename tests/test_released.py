from support.surface import RECORD, present_surface


def test_all_that_was_released_is_still_there(plugin):
    released = set(RECORD.read_text("utf-8").splitlines())
    assert len(released) > 1000
    assert sorted(released - present_surface()) == []
