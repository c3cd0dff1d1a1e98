import warnings

import pytest

from mechrules import InputError, check_file, passes
from mechrules.proto_json import as_json
from support import ROOT

HEADER = "part;power [kW];speed [rpm];angle [deg];temperature [degC]"


@pytest.mark.parametrize("name", ["tbj-braking.yaml", "parts-list.csv"])
def test_it_gives_what_the_command_gives(cli, name):
    path = ROOT / "examples" / name
    with warnings.catch_warnings(action="ignore"):
        results = check_file(path, remedies=True)
    lines = cli("check", path, "--format", "jsonl", "--remedies").lines
    for result, line in zip(results, lines, strict=True):
        assert as_json(result).items() <= line.items()


def test_a_bad_row_stands_in_its_place_and_hides_no_other(write):
    rows = ["TBJ16SB;3,7;1800;5;40", "TBJ16SB;x;1800;5;40", "TBJ16SB;37;1800;5;40"]
    path = write("list.csv", "\n".join([HEADER, *rows]))
    good, bad, failing = check_file(path)
    assert [passes(each) for each in (good, bad, failing)] == [True, False, False]
    assert (good.id, bad.place, failing.id) == (f"{path}:2", f"{path}:3", f"{path}:4")
    assert str(bad).startswith(f"{path}:3: ")
    assert "power" in bad.violations[0].field


def test_columns_can_be_named_and_notices_are_warnings(write):
    header = HEADER.replace("power [kW]", "Antrieb")
    path = write("list.csv", f"{header};Lieferant\nTBJ16SB;3,7;1800;5;40;Müller\n", "cp1252")
    with pytest.warns(UserWarning, match="Lieferant|encoding"):
        (result,) = check_file(path, columns={"Antrieb": "power [kW]"})
    assert passes(result)


def test_a_file_without_designs_is_raised_and_not_an_empty_list(write, tmp_path):
    with pytest.raises(InputError, match=r"missing\.yaml: cannot be read"):
        check_file(tmp_path / "missing.yaml")
    with pytest.raises(InputError, match="holds no design"):
        check_file(write("empty.yaml", ""))
