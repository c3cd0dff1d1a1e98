import re

import pytest
import yaml

from support import DUTY, EXAMPLES
from support.japanese import text_of

BLANK = "________"


@pytest.fixture
def enquire(cli, write):
    def enquire(part, *flags, readings=None, **inputs):
        duty = {name: value for name, value in (DUTY | inputs).items() if value is not None}
        design = {"id": "D-1", "part": part, "inputs": duty, "readings": readings or {}}
        return cli("enquiry", write("design.yaml", yaml.safe_dump(design)), *flags)

    return enquire


def section(letter, title):
    return " ".join(letter.partition(f"\n{title}")[2].partition("\n\n")[0].split())


def questions(letter):
    return re.findall(r"Question \d+: (.*)", letter)


def test_the_conditions_are_in_the_order_of_ntns_sheet(enquire):
    letter = enquire("TBJ25SB").out
    rows = re.findall(r"(?m)^  (\d+)\. (.*)", letter)
    words = ("drives", "one driver", "Speed", "Direction", "Torque", "Shocks", "Hours", "Mounting")
    words += ("Upright", "Sliding", "diameter", "surroundings", "in use now", "Other")
    assert letter.startswith("To NTN\n") and len(rows) == 14
    assert all(word in title for word, (_, title) in zip(words, rows, strict=True))


def test_an_assumed_value_is_a_blank_and_is_listed_apart(enquire):
    letter = enquire("TBJ25SB", driver="turbine").out
    conditions = section(letter, "Service conditions")
    assert "Driver: Turbine -" in conditions and "Normal power: 3.7 kW" in conditions
    for title in ("Driven machine", "Extension", "Atmosphere", "Load pattern"):
        assert f"{title}: {BLANK}" in conditions
    assert "Normal torque" not in conditions
    assumed = section(letter, "Assumed in our check")
    assert "Driven machine: Smooth" in assumed and "Driver" not in assumed


def test_a_missing_chart_is_asked_for_at_its_place_and_the_answer_settles_it(enquire, cli, write):
    run = enquire("TBJ25SB")
    assert "Fig. 5 for series 25 at 5°. Our design needs 1800 rpm or more." in section(
        run.out, "Questions"
    )
    reading = yaml.safe_load(re.search(r"boot_speed_limit: .*", run.err)[0].replace("…", "2000"))
    answered = {"part": "TBJ25SB", "inputs": DUTY, "readings": reading}
    assert cli("check", write("answered.yaml", yaml.safe_dump(answered))).code == 0


def test_a_consult_is_asked_and_its_answer_goes_to_sign_off(enquire):
    run = enquire("TBJ16SB", atmosphere="oil")
    assert len(questions(run.out)) == 1 and "may not withstand oil" in section(run.out, "Questions")
    assert "--accept tbj.atmosphere " in run.err


def test_each_position_has_its_own_place_on_the_chart(enquire):
    positions = [{"angle": "4 deg"}, {"angle": "7 deg", "speed": "900 rpm"}]
    asked = section(enquire("TBJ25SB", angle=None, positions=positions).out, "Questions")
    assert (
        "at 4°. Our design needs 1800 rpm" in asked and "at 7°. Our design needs 900 rpm" in asked
    )


def test_a_missing_input_is_no_question_and_the_sender_is_told(enquire):
    run = enquire("TBJ16SB", temperature=None)
    assert questions(run.out) == ["Confirmation"]
    assert f"Highest ambient temperature: {BLANK}" in run.out
    assert "since findings wait for them: temperature" in run.err


def test_a_failure_is_not_hidden_from_the_maker(enquire):
    run = enquire("TBJ12SB", atmosphere="oil")
    assert "20.66 N·m exceeds the limit of 11.1 N·m" in section(run.out, "Limits of your catalog")
    assert "no answer from the maker can release" in run.err


def test_house_rules_stay_in_the_house(enquire):
    flags = ("--rules", EXAMPLES / "house-rules")
    letter = enquire("TBJ16SB", *flags, criticality="critical", atmosphere="oil").out
    assert "reserve" not in letter and "WS-7" not in letter and "If it breaks" not in letter


def test_an_assembly_asks_each_maker_and_says_what_its_drive_gives(cli, write):
    machine = yaml.safe_load((EXAMPLES / "lift-table.yaml").read_text("utf-8"))
    del machine["items"]["shafts"]["readings"]
    machine["items"]["jacks"]["inputs"] |= {"required_life": "100 km"}
    run = cli("enquiry", write("machine.yaml", yaml.safe_dump(machine, sort_keys=False)))
    to_ntn, to_the_other = run.out.split("-" * 100)
    # 1,500 rpm through a gear of 1.5.
    assert "Speed: 1000 rpm (calculated from the drive)" in to_ntn
    assert "Rated output of the driver: 2.2 kW (of the machine's motor)" in to_ntn
    assert f"Driven machine: {BLANK}" in to_ntn and "JTB050" not in to_ntn
    assert to_the_other.lstrip().startswith(f"To {BLANK}") and "JTB050" in to_the_other


def test_what_a_drive_only_assumes_is_not_stated_for_its_joint(cli, write):
    items = {
        "motor": {"element": "motor", "inputs": {"power": "3.7 kW", "speed": "1800 rpm"}},
        "joint": {"part": "TBJ25SB", "driven_by": "motor", "inputs": {"angle": "5 deg"}},
    }
    letter = cli("enquiry", write("machine.yaml", yaml.safe_dump({"items": items}))).out
    conditions = section(letter, "Service conditions")
    assert "19.63 N·m (calculated from the drive, with the assumptions below)" in conditions
    assert f"Driver: {BLANK}" in conditions
    assert ": 1 (motor)" in section(letter, "Assumed in our check")


def test_a_bad_design_is_named_and_left_out(cli, write):
    designs = [{"part": "TBJ25SB", "inputs": DUTY}, {"part": "TBJ35SB", "inputs": {"speed": "3"}}]
    run = cli("enquiry", write("designs.yaml", yaml.safe_dump(designs)))
    assert run.code == 2 and "inputs.speed" in run.err
    assert "TBJ25SB" in run.out and "TBJ35SB" not in run.out


def test_the_page_keeps_users_text_as_text_and_names_no_folder(cli, write, tmp_path):
    design = {"id": "<b>&", "part": "TBJ25SB", "inputs": DUTY}
    path = write("secret folder/design.yaml", yaml.safe_dump(design))
    cli("enquiry", path, "--output", tmp_path / "letter.html", "--language", "ja")
    page = (tmp_path / "letter.html").read_text("utf-8")
    assert "&lt;b&gt;&amp;" in page and "secret" not in page
    assert "NTN 御中" in text_of(page)


@pytest.mark.parametrize("speeds", [{}, {"min_speed": "900 rpm"}])
def test_each_positions_answer_goes_into_that_position(enquire, speeds):
    positions = [{"offset": "10 mm"}, {"offset": "60 mm"}]
    duty = {"angle": None, "span": "503 mm", "positions": positions, **speeds}
    run = enquire("TBJ25BT", readings={"shaft_speed_limit": "4000 rpm"}, **duty)
    assert all(f"in position {n}: boot_speed_limit: … rpm" in run.err for n in (1, 2))
    assumed = section(run.out, "Assumed in our check")
    assert len(re.findall(r"Running angle: [\d.]+° \(position \d\)", assumed)) == 2
    for each in positions:
        each["boot_speed_limit"] = "2000 rpm"
    run = enquire("TBJ25BT", readings={"shaft_speed_limit": "4000 rpm"}, **duty)
    assert "Allowable speed at this angle" not in questions(run.out)


def test_a_reading_is_listed_with_its_place_and_only_if_it_counts(enquire):
    def letter(place):
        reading = {"boot_speed_limit": {"value": "2000 rpm", "read_at": place}}
        return enquire("TBJ25SB", readings=reading, atmosphere="oil").out

    assert "2000 rpm (Fig. 5 for series 25 at 5°)" in letter("Fig. 5 for series 25 at 5°")
    assert "2000 rpm" not in letter("Fig. 5 for series 25 at 3°")


def test_a_place_that_is_not_known_is_not_asked_for(enquire):
    run = enquire("TBJ25SB", angle=None)
    assert questions(run.out) == ["Confirmation"] and "wait for them: angle" in run.err


def test_what_the_motor_states_reaches_the_maker(cli, write):
    motor = {
        "power": "3.7 kW",
        "speed": "1800 rpm",
        "frequent_starts": True,
        "brake_torque": "60 N*m",
    }
    items = {
        "motor": {"element": "motor", "inputs": motor},
        "joint": {"part": "TBJ25SB", "driven_by": "motor", "inputs": {"angle": "5 deg"}},
    }
    letter = cli("enquiry", write("machine.yaml", yaml.safe_dump({"items": items}))).out
    conditions = section(letter, "Service conditions")
    assert "Frequent starts and stops: Yes" in conditions and "60 N·m" in conditions


def test_one_reading_does_where_the_catalog_states_the_other_place(enquire):
    """The first example reads Fig. 8 at 585 rpm."""
    duty = {"power": "15 kW", "speed": "585 rpm", "min_speed": "200 rpm", "constant_power": True}
    advice = enquire("BJ125DFP1000H", hours_per_day="10 h", **duty).err
    assert 'rated_torque: {value: … N·m, read_at: "Fig. 8 (A)' in advice
