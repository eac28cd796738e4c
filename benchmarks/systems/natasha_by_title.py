"""natasha's place pipeline as its manual has it: segment, morphology, syntax, NER, normalise."""

import sys
from pathlib import Path

import pymorphy3


class System:
    package = "natasha"

    def __init__(self, folder: Path) -> None:
        # MorphVocab imports pymorphy2, which needs pkg_resources. Its successor has the same API.
        sys.modules.update({"pymorphy2": pymorphy3, "pymorphy2.analyzer": pymorphy3.analyzer})
        import natasha

        embedding = natasha.NewsEmbedding()
        self.segmenter, self.vocabulary = natasha.Segmenter(), natasha.MorphVocab()
        self.morphology = natasha.NewsMorphTagger(embedding)
        self.syntax = natasha.NewsSyntaxParser(embedding)
        self.ner = natasha.NewsNERTagger(embedding)
        self.new_doc = natasha.Doc

    def process(self, titles: list[str]) -> list[list[str]]:
        docs = [self.new_doc(title) for title in titles]
        for doc in docs:
            doc.segment(self.segmenter)
        self.tag(docs)
        places = [[span for span in doc.spans if span.type == "LOC"] for doc in docs]
        for span in (span for spans in places for span in spans):
            span.normalize(self.vocabulary)
        return [[span.normal for span in spans] for spans in places]

    def tag(self, docs: list) -> None:
        for doc in docs:
            doc.tag_morph(self.morphology)
            doc.parse_syntax(self.syntax)
            doc.tag_ner(self.ner)

    def places(self, result: list[str]) -> list[str]:
        return result
