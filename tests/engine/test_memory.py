import gc
import weakref

import mechrules
from support import DATA, DUTY


def test_what_is_remembered_dies_with_its_rulebook():
    rulebook = mechrules.load_rulebook(charts=DATA / "format-2" / "charts")
    mechrules.evaluate("TBJ12SB", DUTY, remedies=True, rulebook=rulebook)
    mechrules.select("ntn-tbj", DUTY, rulebook=rulebook)
    mechrules.describe_family("ntn-tbj", rulebook=rulebook)
    family = rulebook.families["ntn-tbj"]
    watched = [weakref.ref(each) for each in (rulebook, family, family.rules[0], family.part)]
    del rulebook, family
    gc.collect()
    assert [each() for each in watched] == [None] * 4
