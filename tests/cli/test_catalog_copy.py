from tests.released_support import command


def test_a_catalogue_is_not_copied_into_a_catalogue(tmp_path):
    acme = tmp_path / "cat" / "acme"
    assert command("catalog", "copy", "uniflex", acme).exit_code == 0
    files = sorted(acme.rglob("*"))
    again = command("catalog", "copy", "uniflex", acme)
    assert (again.exit_code, sorted(acme.rglob("*"))) == (2, files)
    assert "is a catalogue already" in again.stderr
