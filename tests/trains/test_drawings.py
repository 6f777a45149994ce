import pytest

from reportgen.trains.drawings.campbell import top_frequency
from reportgen.trains.drawings.schematic import lanes_of
from tests.trains.support import found
from tests.trains.test_torsion import at_100_hz


@pytest.mark.parametrize(
    ("branches", "drawn"),
    [([1, 2, 4], [1, 2, 4]), ([1, 2, 6], [1, 2, 4]), ([1, 3, 6], [1, 3, 3]), ([1, 9], [1, 4])],
)
def test_every_drawn_branch_forks_into_equally_many(branches, drawn):
    assert [len(lanes) for lanes in lanes_of(branches)] == drawn


@pytest.mark.parametrize(("order", "top"), [(2, 110), (6, 120), (50, 200)])
def test_a_high_order_does_not_squeeze_the_campbell_diagram(order, top):
    """At 1200 rpm the orders reach 40, 120 and 1000 Hz."""
    screening = found(at_100_hz(speed=960, orders={"driver": [order]})).screening
    assert top_frequency(screening, 1200) == pytest.approx(top)
