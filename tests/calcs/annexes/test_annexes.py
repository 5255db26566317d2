import pytest

from calcs.annexes import shipped
from calcs.annexes.own import OWN_CODE
from calcs.annexes.shipped import definitions, shipped_annexes
from tests.support import BRICK_FK, DK, EN, check, project, refusal, value


@pytest.mark.parametrize("annex", shipped_annexes().values(), ids=lambda annex: annex.code)
def test_every_shipped_value_is_allowed_and_credited(annex):
    for name, parameter in annex.parameters.items():
        assert len({found.cell for found in parameter.values}) == len(parameter.values), name
        for found in parameter.values:
            assert definitions()[name].accepts(found.value), found.key
            assert len(found.cell) == len(parameter.by), found.key
            assert found.clause and found.source, found.key
            assert found.standing in ("text", "secondary", "unconfirmed"), found.key


def test_no_new_annex_takes_a_code_that_a_firm_may_have_stored():
    assert [code for code in shipped_annexes() if OWN_CODE.fullmatch(code)] == ["EN", "DK", "MT", "UK"]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('standing = "text"', "'source' is missing"),
        ('source = "A book"\nstanding = "text"\nlamda_c.value = 27', "'lamda_c' is missing, or is no parameter"),
        ('source = "A book"\nstanding = "sure"\nlambda_c.value = 27', "'sure' is not a valid Standing"),
    ],
)
def test_a_fault_in_a_shipped_annex_names_its_file(tmp_path, monkeypatch, text, cause):
    definitions()
    (tmp_path / "EN").mkdir()
    (tmp_path / "EN/annex.toml").write_text('title = "Faulty"')
    (tmp_path / "EN/walls.toml").write_text(text)
    monkeypatch.setattr(shipped, "DATA", tmp_path)
    with pytest.raises(ValueError, match=f"walls.toml: {cause}"):
        shipped_annexes.__wrapped__()


def standings(result):
    return {found.key: found.standing for found in result.national_values}


def test_a_result_lists_the_national_values_that_it_used_and_no_others():
    used = standings(check())
    assert used["k[clay, 1, general_purpose, *]"] == used["gamma_m_compression[I, designed, 2]"] == "text"
    assert not any(key.startswith(("gamma_q", "creep", "shape_factor")) for key in used)


@pytest.mark.parametrize("basis", [EN, DK])
def test_an_override_takes_the_place_of_the_annex_and_is_marked(basis):
    result = check(basis=basis | {"overrides": {"gamma_m_compression": 3, "k_e": 500}})
    assert value(result, "f_d") == pytest.approx(BRICK_FK / 3)
    assert value(result, "E") == pytest.approx(500 * BRICK_FK)
    assert standings(result)["k_e"] == "override"


def test_one_cell_can_be_overridden():
    result = check(basis=EN | {"overrides": {"k[clay,1, general_purpose, *]": 0.5}})
    assert value(result, "f_k") == pytest.approx(BRICK_FK * 0.5 / 0.55)


@pytest.mark.parametrize(
    ("overrides", "message"),
    [
        ({"gama_m_compression": 2}, 'Did you mean "gamma_m_compression"'),
        ({"gamma_m_compression": 0.5}, "from 1 to 5"),
        ({"gamma_m_compression": float("nan")}, "from 1 to 5"),
        ({"gamma_m_compression": True}, "from 1 to 5"),
        ({"k_e": [700]}, "from 50 to 2500"),
        ({"shape_factor": 1}, "name one cell"),
        ({"k[clay, 9]": 0.5}, "has no cell"),
        ({"k": 0.5, "k[clay, 1, general_purpose, *]": 0.3}, "Keep one of the two"),
        ({"combination_rule": "danish"}, "cannot be changed alone"),
    ],
)
def test_a_wrong_override_is_refused(overrides, message):
    (fault,) = refusal(project(basis=EN | {"overrides": overrides}))
    assert fault.startswith("basis.overrides") and message in fault
