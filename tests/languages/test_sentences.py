"""The expected texts are put together by reading the small catalog below."""

import pytest

from mechrules.languages.sentences import Sentences

CATALOG = {
    "{sentence} {next_sentence}": "{sentence}{next_sentence}",
    "{clause}; {next_clause}": "{clause}；{next_clause}",
    "{subject}: {remark}": "{subject}：{remark}",
    "{item}, {next_item}": "{item}、{next_item}",
    "{item} or {next_item}": "{item}か{next_item}",
    "{words}.": "{words}。",
    "{key} {word}": "{key} {word}",
    "{low} to {high}": "{low}～{high}",
    "{value} exceeds {limit} by far.": "{limit} を {value} が超える。",
    "{value} is not one of {names}": "{names} に {value} はない",
    "Needs {names}.": "{names} が必要。",
    "Since {formula}.": "条件 {formula}。",
    "{key} for {curve}": "{key}（{curve}）",
    "{curve} at {figure}": "{curve}の {figure}",
    "passes {condition}": "{condition}なら合格",
    "fails {condition}": "{condition}なら不合格",
    "above {figure}": "{figure} 超",
    "with shocks": "衝撃あり",
    "no figure at this {axis}": "この{axis}の値なし",
    "First this. Then that.": "二文で一つ。",
    "First this.": "一文。",
    "Fig. 5": "図5",
    "Series": "系列",
    "Speed": "回転数",
    "unknown": "不明",
}


@pytest.mark.parametrize(
    ("english", "japanese"),
    [
        ("30 N exceeds 20 to 25 N by far.", "20～25 N を 30 N が超える。"),
        ("Needs speed. 3 N exceeds 2 N by far.", "speed が必要。2 N を 3 N が超える。"),
        ("Needs power or torque, speed.", "powerかtorque、speed が必要。"),
        ("inputs.x: 3 N exceeds 2 N by far.", "inputs.x：2 N を 3 N が超える。"),
        ("speed: Speed", "speed：回転数"),
        ("passes with shocks; fails above 3 mm", "衝撃ありなら合格；3 mm 超なら不合格"),
        ("Fig. 5 for series 16 at 5°", "図5（系列 16）の 5°"),
        ("no figure at this speed.", "この回転数の値なし。"),
        ("First this. Then that. Needs speed.", "二文で一つ。speed が必要。"),
        (
            "Since x > [1 to 2 mm]. Ask the works. First this.",
            "条件 x > [1～2 mm]。Ask the works.一文。",
        ),
    ],
)
def test_a_text_is_fitted_to_its_messages(english, japanese):
    assert Sentences(CATALOG).translated(english) == japanese


@pytest.mark.parametrize("typed", ["Speed", "1 to 2", "a; Needs b. Speed", "{names}"])
def test_what_a_user_has_typed_stays(typed):
    assert Sentences(CATALOG).translated(f"'{typed}' is not one of a") == f"a に '{typed}' はない"


@pytest.mark.parametrize(
    "text",
    [
        "Refer to maker",
        "Check the bolts, nuts, and washers.",
        "Since the shaft is long.",
        "Needs the word of the chief engineer.",
        "Speed limit",
        "Hold it at 5 mm",
        "speed",
        "",
    ],
)
def test_a_text_without_a_translation_stays_whole(text):
    assert Sentences(CATALOG).translated(text) == text


def test_a_long_list_is_translated_item_by_item():
    english = "; ".join(f"{n} to {n + 1} mm" for n in range(1000))
    assert Sentences(CATALOG).translated(english) == english.replace(" to ", "～").replace(
        "; ", "；"
    )


def test_a_text_that_fits_in_very_many_ways_comes_to_an_end():
    text = "passes Fig. 5 for a at 1, or b: " * 60
    assert "Fig. 5 for a" in Sentences(CATALOG).translated(text).replace("図5（a", "Fig. 5 for a")
