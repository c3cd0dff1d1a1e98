"""The words by which a list's columns are known, other than the names of inputs."""

import re
import unicodedata
from collections.abc import Iterable

from mechrules.rulebook.plain_words import key_of
from mechrules.units.numbers import LONGEST_TEXT


def words_of(text: str) -> list[str]:
    parted = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", unicodedata.normalize("NFKC", text[:LONGEST_TEXT]))
    return re.findall(r"[^\W\d_]+", parted.casefold())


def _keys(text: str) -> tuple[str, ...]:
    return tuple(key_of(name) for name in text.split(","))


# These two are in order of preference, should a list have several.
PART = _keys("""
    part, part number, part no, part num, part nr, part code, P/N, MPN, manufacturer part number,
    manufacturer part no, mfr part number, mfr part no, mfr P/N, mfg part number, mfg part no,
    mfg P/N, maker part number, supplier part number, vendor part number, catalog number,
    catalog no, catalogue number, model, model number, model no, type code, order code,
    呼び番号, 型番, 形番, 品番, 型式, 形式, 呼び形番, メーカー型番, メーカ型番, メーカー品番,
    メーカー型式, 部品番号,
    型號, 型号, 規格型號, 规格型号, 產品型號, 产品型号, 公稱型號, 料號, 料号, 品號, 品号,
    零件號, 零件号, 零件編號, 零件编号, Teilenummer, Teile-Nr, Teil-Nr, Herstellerteilenummer,
    Herstellernummer, Herstellerartikelnummer, Artikelnummer, Artikel-Nr, Art-Nr, Bestellnummer,
    Bestell-Nr, Sachnummer, Typenbezeichnung, Hersteller-Nr, Hersteller-Artikelnr, Artikelnr, Typ,
    catalog part number, item code, product code, internal reference, stock code, article number,
    SKU, 品目コード, 物料编码, 物料編碼, mfr part, child part, 子品番, 子品目, 子部品, 子件,
    規格, 规格, 原廠料號, 廠商型號, 厂商型号, material, material number, component,
    component number""")
REFERENCE = _keys("""
    id, reference, ref, tag, tag no, tag number, ref no, 管理番号, 整理番号, 機器番号, 番号, 符号,
    編號, 编号, 位號, 位号, 序號, 序号, 項次, 项次, Referenz, Kennung, Kennzeichen""")
PROJECT = _keys("project, project no, project number, Projekt, プロジェクト, 案件")
REVISION = _keys("revision, rev, 版, 版数, 改訂")
DESCRIPTION = _keys("description, name, text, 品名, 名称, 名稱, 描述, Bezeichnung, Benennung")
QUANTITY = _keys("""
    qty, quantity, comp qty, component qty, component quantity, qty per, quantity per,
    qty per parent, item qty, bom qty, unit qty, product qty, qty required, count, pcs,
    required, req, reqd, no reqd, qty reqd, no off, off, Menge,
    Anzahl, Stück, Stk, Komponentenmenge, 数量, 數量, 個数, 員数, 台数, 用量, 使用数,
    本数, 所要数, 必要数, 発注数, 注文数, order qty, order quantity, qty per machine, qty per unit,
    qty/unit, quantity required, required quantity, required qty, 手配数, 手配数量, 構成数,
    構成数量""")
TOTAL_QUANTITY = _keys("""
    total qty, total quantity, qty total, extended qty, extended quantity, ext qty, Gesamtmenge,
    総数, 総数量, 總數量, 总数量""")
LEVEL = _keys("""
    level, lvl, lev, lv, bom level, explosion level, indent, depth, tier, Ebene, Stufe,
    structure level, indent level, assembly level, level no, Auflösungsstufe, Baustufe,
    構成レベル, 階層レベル, 部品レベル, BOMレベル, レベル, 階層, 層級, 层级, 階""")
PARENT = _keys("""
    parent, parent part, parent item, parent number, parent part number, parent id, parent assembly,
    next assembly, next higher assembly, NHA, assembly, assy, used in, used on, next assy,
    Baugruppe, 親品番, 親品目, 親部品, 父件, 母件""")
POSITION = _keys("""
    item, item no, item number, pos, position, no, find no, balloon, 項次, 项次, 序號, 序号, 番号,
    照番, 照合番号""")
UNIT = _keys("""
    unit, units, UoM, U/M, BUn, unit of measure, base unit of measure, 単位, 單位, 单位, 数量単位,
    Einheit, ME, Maßeinheit""")
DITTO = re.compile(
    r"""-?[〃″"”々仝↑]-?|同上?|上に同じ"""
    r"|ditto|do\.|idem|dto\.?|same|(?:same |see )?(?:as )?above",
    re.IGNORECASE,
)
_LEVEL_IN_A_TITLE = _keys("level, lvl, indenture, Ebene, レベル, 階層, 層級, 层级")
# A level of these is none of the bill.
_OTHER_LEVELS = _keys("stock, inventory, reorder, service, noise, safety, risk, 在庫, 騒音")

_PRICE = _keys("""
    price, cost, costs, EUR, USD, JPY, Preis, Kosten,
    単価, 單價, 单价, 価格, 價格, 价格, 金額, 金额""")
# A title with one of these is about buying, stocking or paperwork, and counts no parts.
_NO_COUNT = _PRICE + _keys("""
    discount, tax, VAT, margin, lead, leadtime, warranty, progress, date, modified, updated,
    revision, rev, version, phone, Rabatt, MwSt, Lieferzeit, Datum, 納期, 交期, 日付, 日期""")
# So is one with these, but it may.
_PERHAPS_A_COUNT = _keys("""
    qty, quantity, count, pcs, amount, scrap, stock, delivery, order, MOQ, pos, position, item,
    line, level, no, nr, number, code, Menge, Anzahl, Stück, Bestand, Ebene, 数量, 數量, 個数, 員数,
    台数, 用量, 在庫, 庫存, 库存, 発注, ロット, 訂購, 订购, 批量, lot, Losgröße""")
_OWN_MASS = re.compile(
    r"(?:net|gross|unit|total|part|item|own|piece|shipping|approx|netto|brutto|gesamt|stück|eigen|einzel"
    r"|単品|単体|単位|部品|製品|合計|概算|総|[单單净淨毛总總自])?"
    r"(?:weight|wt|mass|gewicht|brgew|ntgew|masse|重量|質量|质量|[单單単净淨毛总總自]?重)(?:each|perpiece|perunit|netto|brutto)?"
)
# A figure under one of these is a duty or a limit of some kind.
DUTY = _keys("""
    limit, limits, max, maximum, min, minimum, peak, highest, lowest, rated, temp, ambient, moment,
    force, thrust, shock, travel, misalignment, life, duty, Spitze, Kraft, 最大, 最小, 最高, 最低,
    factor, Faktor, 係数, 係數, 系数, reversing, 正逆, Tmax, Nmax, Mmax, Pmax, Fmax, 定格, ピーク,
    峰值, 額定, 额定, 温度, 溫度, 荷重, 負荷, 负荷, 載荷, 载荷, 寿命, 壽命""")
_TOTAL = (
    r"(grand |sub-? ?)?totals?|sum|(zwischen|gesamt|end)?summe|gesamt|(gesamt)?ergebnis|übertrag"
    r"|[合小総總总]?[計计]|以下余白|以上|end of (list|report)"
)
TOTAL = re.compile(rf"({_TOTAL}):?|\*+|[-=_+|─━]{{3,}}", re.IGNORECASE)
# Such as "Total, line 3". It may also be the name of a machine.
TOTAL_OF = re.compile(rf"({_TOTAL}|\*+)[ ,:(].{{0,30}}|.{{1,30}} ({_TOTAL}):?", re.IGNORECASE)
PAGE_FOOTER = re.compile(
    r"(?:page|sheet|seite|blatt|printed|created|exported|generated|gedruckt)\b.*"
    r"|\d+ ?/ ?\d+ ?(?:ページ|頁)?",
    re.IGNORECASE,
)
# Words that may stand between an input's name and its value.
FILLERS = _keys("""
    is, are, was, of, at, to, up, be, may, can, about, approx, approximately, around, roughly, est,
    estimated, max, min, maximum, minimum, ca, circa, over, above, reaches, bis, etwa, ist, von""")
# A note with one of these is not for its own row alone.
FOR_ALL = re.compile(r"\b(?:all|every|each|both|alle|jede\w?)\b|全|すべて|所有|各", re.IGNORECASE)
# This names the part that an item goes with, and not the item: "Bracket for AB20".
GOES_WITH = re.compile(
    r"\b(?:for|fits|für) [A-Z]+\d\S*|(?<![A-Z])[A-Z]+\d[A-Z\d-]*(?:用|(?: (?!with\b)[a-z]+)? "
    r"(?:plate|bracket|kit|cover|guard|bellows|spacer|shim|bolt|key|grease|seal)s?$)",
    re.IGNORECASE,
)
DEGREES = re.compile(r"deg(?:rees?)? ?(?:[CF]|celsius|fahrenheit)?|度", re.IGNORECASE)


def holds_word(title: str, keys: Iterable[str]) -> bool:
    """As a word, in a compound, or anywhere in Japanese and Chinese, which have no spaces."""
    words, packed = words_of(title), key_of(title)
    return any(
        key in words
        or (len(key) > 1 and not key[0].isascii() and key in packed)
        or (len(key) > 5 and key in packed)
        or (len(key) > 3 and any(word.endswith(key) for word in words))
        for key in keys
    )


def is_commercial(name: str) -> bool:
    return _has_key(name, (*_NO_COUNT, *_PERHAPS_A_COUNT))


def may_be_of_levels(name: str) -> bool:
    """Such as "Level in tree", but also "Inspection level"."""
    return holds_word(name, _LEVEL_IN_A_TITLE)


def may_show_levels(name: str) -> bool:
    """Unless its title says that it holds something else."""
    is_other = key_of(name) in (*QUANTITY, *TOTAL_QUANTITY, *REVISION) or is_own_mass(name)
    return not (is_other or _has_key(name, (*_NO_COUNT, *_OTHER_LEVELS)))


def is_price_or_mass(name: str) -> bool:
    return is_own_mass(name) or _has_key(name, _PRICE)


def is_no_count(name: str) -> bool:
    """Such as a price, a date or a weight."""
    return is_own_mass(name) or (_has_key(name, _NO_COUNT) and not _has_key(name, _PERHAPS_A_COUNT))


def _has_key(name: str, keys: Iterable[str]) -> bool:
    """Not by the end of a word: a driveline is no line of an order."""
    words, packed = words_of(name), key_of(name)
    return any(
        key in words or ((len(key) > 4 or not key[0].isascii()) and key in packed) for key in keys
    )


def is_own_mass(name: str) -> bool:
    return bool(_OWN_MASS.fullmatch(key_of(name)))
