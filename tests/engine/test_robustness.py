"""Whatever the words, the engine answers, and its evidence points into the text."""

from hypothesis import given, settings
from hypothesis import strategies as st

from rubrika.models import Description, Passage, Source

SAMPLE = """
    история карта атлас план птицы отношения правительство путеводитель роман конференция война
    Великая Отечественная Москва Москвы России СССР Китая Волги Урала Мирного Твери Пушкина
    Северной Европейской части Курской Тульского российско-японские Абырвалгского Абырвалг
    город села реки областей район улица острова национальный парк заповедник г. обл. губ. у. Н.
    и в на от до с по из окрестности междуречье маршрут XIX XX века вв. 1917 1941-1945 1930-е 0 99
    конец . , : ; - – ( ) [ ] « » " / // 1:200 Зап. Доп. {place} \u0301 \ud800 \U00017e4fÀ ²
"""
WORDS = SAMPLE.split()

texts = st.one_of(st.lists(st.sampled_from(WORDS), max_size=12).map(" ".join), st.text(max_size=30))
passages = st.builds(Passage, st.sampled_from(Source), texts)
descriptions = st.builds(
    lambda title, rest, **details: Description((Passage(Source.TITLE, title), *rest), **details),
    texts,
    st.lists(passages, max_size=3),
    year=st.none() | st.integers(1000, 2100),
    cartographic=st.booleans(),
)


@settings(max_examples=1500, derandomize=True, deadline=None)
@given(descriptions)
def test_any_description_is_answered(engine, description):
    analysis = engine.analyse(description)
    assert analysis.suggestions or analysis.remarks
    for suggestion in analysis.suggestions:
        assert all(part.text for part in suggestion.heading.parts)
        for words in suggestion.evidence:
            assert description.passages[words.passage].text[words.start : words.end] == words.text
