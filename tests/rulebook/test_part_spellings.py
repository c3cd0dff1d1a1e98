import pytest

from mechrules import InputError, describe_part


@pytest.mark.parametrize(
    ("held", "part"),
    [
        *(
            (text, "TBJ16SB")
            for text in ("NTN TBJ16SB", "TBJ16SB (NTN)", "NTN製TBJ16SB", "TBJ-16-SB")
        ),
        *(
            (text, "TBJ16SB")
            for text in ("\u200bTBJ16SB\u00ad", "000TBJ016SB", "TBJ16SB***", "ｔｂｊ１６ｓｂ")
        ),
        *((text, "TBJ20FP500F") for text in ("TBJ20FP-500-F", "TBJ20FP…F L=500", "TBJ20FPF×500")),
        *((text, "TBJ20FP500F") for text in ("TBJ20FP···F, L = 500 mm", "TBJ20FP500F L=500")),
        *((text, "TBJ20BP500") for text in ("TBJ20BP x 500", "TBJ20BP-500L", "TBJ20BP 0500mm")),
        ("TBJ20FP…F", "TBJ20FPF"),
        ("BJ125DFPH L=1000", "BJ125DFP1000H"),
        ("JTB-0050", "JTB050"),
        ("TBI MOTION SLF025T4NNS-500-P0-B2", "SLF025T4NNS-500-P0-B2"),
    ],
)
def test_a_number_as_an_erp_holds_it(held, part):
    assert describe_part(held).facts == describe_part(part).facts


@pytest.mark.parametrize(
    "held",
    [
        *("TBJ16SB-20", "TBJ20BP3-20", "TBJ20BP500-20", "JTB050-20", "JTB5-0", "TBJ16SB x2"),
        *("TBJ20BP500 L=600", "TBJ20BP500×2", "TBJ16SB L=500", "TBJ20BP L=0.5 m", "THK TBJ16SB"),
    ],
)
def test_anything_left_over_is_refused(held):
    with pytest.raises(InputError):
        describe_part(held)


@pytest.mark.parametrize(
    ("held", "meant"),
    [
        ("Joint, TBJ16SB, NTN", "TBJ16SB"),
        ("ジョイントTBJ20FP 500 F 予備", "TBJ20FP500F"),
        ("TJB35SB", "TBJ35SB"),
        ("TBJ20BQ750", "TBJ20BB750 or TBJ20BP750 or TBJ20BT750"),
    ],
)
def test_a_suggestion_keeps_the_size_and_the_length(held, meant):
    with pytest.raises(InputError, match=f"did you mean {meant}[ ?]"):
        describe_part(held)


def test_another_size_is_never_suggested():
    with pytest.raises(InputError, match="a number looks like"):
        describe_part("TBJ17SB")
