import pytest

from reportgen.trains.drawings.schematic import lanes_of


@pytest.mark.parametrize(
    ("branches", "drawn"),
    [([1, 2, 4], [1, 2, 4]), ([1, 2, 6], [1, 2, 4]), ([1, 3, 6], [1, 3, 3]), ([1, 9], [1, 4])],
)
def test_every_drawn_branch_forks_into_equally_many(branches, drawn):
    assert [len(lanes) for lanes in lanes_of(branches)] == drawn
