import re
from html.parser import HTMLParser

# Two words in a row, or a small word that only a sentence has. Units, names and code are no words.
_WORD = r"(?<![\w./·-])(?<!\d )[A-Za-z][a-z]+(?![\w(/·]|\.\w)"
_SENTENCE = re.compile(rf"{_WORD} {_WORD}|\b(?:the|is|of|to|with|from)\b(?!_)", re.ASCII)
# Quotes, commands, and the words of the formula language.
_KEPT = re.compile(
    r"`.*?`|'.*?'|\".*?\"|mechrules \w+( \w+)?|\b(?:for \w+ )?in\b|\b(?:if|and|or|not|max|min)\b"
)


def english_in(text):
    """The lines that hold an English sentence, or a piece of one."""
    return [line for line in text.splitlines() if _SENTENCE.search(_KEPT.sub("·", line))]


class _Texts(HTMLParser):
    def __init__(self):
        super().__init__()
        self.texts, self._tag = [], ""

    def handle_starttag(self, tag, attributes):
        self._tag = tag
        self.texts += [text for name, text in attributes if name == "aria-label"]

    def handle_data(self, data):
        if self._tag != "style":
            self.texts.append(data)


def text_of(page):
    """A line for each text of an HTML page."""
    parser = _Texts()
    parser.feed(page)
    return "\n".join(parser.texts)
