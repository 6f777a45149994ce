"""What a line and a datasheet tell the buyer."""

import pytest

from reportgen.core.language import PLACEHOLDER, language
from reportgen.core.messages import Message, sentences_of
from reportgen.offer.open_points import for_buyer
from scripts.update_locales import source_entries
from tests.html_pages import built, text_of
from tests.offer.support import page_of, rows_of, selection
from tests.support import drive

MIXER = drive(
    catalog="teteflex", power="10 cv", speed=150, machine="mixer", angle=None, length=None
)
MIXER |= {"shaft_in": 55, "shaft_out": 60}


def rows(*drives, code="en", **header):
    return rows_of(page_of(selection(*drives, **header), code))


def test_a_line_says_what_is_sold():
    printed = rows(drive(item="10.1", description="Feed", price=5), MIXER | {"tag": "M"})
    first = printed.index("1|10.1|P-101 · Feed|1|€5.00|€5.00")
    assert printed[first + 1].replace(" ,", ",") == (
        "Voith cardan shaft, with length compensation · S T 120.2 S 120 / S 120 S 1180 "
        "Duty: 75 kW · 402.4 N·m at 1 780 rpm · Deflection angle: 5° · Operating length: 1 200 mm "
        "Both ends: S 120, friction flange, 8 × M10 on Ø101.5 mm"
    )
    assert "Input hub: Ø55 mm, key 16 mm × 10 mm · Output hub: Ø60 mm" in printed[first + 3]


def test_a_drive_that_cannot_be_sized_keeps_what_the_customer_wrote():
    printed = rows(drive(item=30, description="Screen", quantity=4, speed="x", price="much"))
    assert "1|30|P-101 · Screen|4||open" in printed
    assert printed[-1].count("Speed of the prime mover: we cannot use what is stated.")
    assert "1|P-101|||open" in rows(drive(quantity="some"))


def test_deviations_and_open_points_follow_the_total_and_share_their_words():
    hot = drive(temperature="60 °C", price=5)
    printed = rows(hot, hot | {"tag": "B"}, drive(tag="C"))
    tail = printed[printed.index("Total, without the open items|€10.00") + 1 :]
    assert [row.partition("|Ambient")[0] for row in tail] == [
        "Deviations from your enquiry",
        "1, 2|P-101, B",
        "Open points",
        "3|C|The price is on request.",
    ]
    assert tail[1].endswith("so the maker must confirm it. You stated: 60 °C.")


@pytest.mark.parametrize(
    ("own", "said", "bookkeeping"),
    [
        (drive(angle_2=9), "does not turn evenly", "0.0027"),
        (drive(length=3500), "larger than the load needs", "Sizes above"),
    ],
)
def test_our_own_rules_show_only_when_they_warn_and_in_words(tmp_path, own, said, bookkeeping):
    files = built(tmp_path, own, drive(tag="B"), documents=["datasheet", "quotation"])
    for key, file in files.items():
        text = text_of(file)
        assert (said in text) is (key != ("B", "datasheet"))
        assert bookkeeping not in text
        assert "selection sheet" not in text


@pytest.mark.parametrize("code", ["pt", "es", "ru"])
def test_a_text_is_cut_at_the_same_place_in_every_language(code):
    cut = [
        own for text, *_ in source_entries() if (own := for_buyer(Message(text))) and own.sentences
    ]
    assert len(cut) > 20
    for message in cut:
        english, own = (language(c).translate(message) for c in ("en", code))
        if len(sentences_of(own)) == message.sentences:
            assert set(PLACEHOLDER.findall(own)) == set(PLACEHOLDER.findall(english)), own


@pytest.mark.parametrize("accepted", [None, "hazardous_area"])
def test_a_remark_never_stands_without_its_deviation(tmp_path, accepted):
    own = drive(item="7.1", notes="Área classificada zona 2", accepted=accepted)
    for file in built(tmp_path, own, documents=["datasheet", "quotation"]).values():
        text = text_of(file)
        assert all(said in text for said in ("7.1", "Remarks: Área", "without a certificate"))
        assert ("This was accepted." in text) is bool(accepted)


def test_a_line_has_the_customers_name_for_its_machine_and_marks_an_assumed_bore():
    own = MIXER | {"machine": "Misturador de cal", "shaft_in": None, "frame": "160L", "speed": 1750}
    printed = rows({key: value for key, value in own.items() if value})
    line = printed.index("1|P-101 · Misturador de cal|1||open")
    assert "Input hub: Ø42 mm (assumed), key 12 mm × 8 mm" in printed[line + 1]


def test_the_metric_key_of_an_inch_shaft_is_to_be_confirmed():
    """DIN 6885-1 has 18 × 11 above 58 mm."""
    own = drive(catalog="teteflex", angle=None, length=None, shaft_in="2 3/8 in", shaft_out=48)
    printed = " ".join(rows_of(page_of(selection(own, units="imperial"))))
    assert "Input hub: Ø2.375 in, metric key DIN 6885 18×11 (to be confirmed)" in printed
    assert printed.count("to be confirmed") == 1
