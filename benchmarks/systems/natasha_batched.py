"""The same pipeline at its fastest: each network gets batches of titles of about one length."""

from pathlib import Path

from benchmarks.systems import natasha_by_title

BATCH = 64


class System(natasha_by_title.System):
    def __init__(self, folder: Path) -> None:
        super().__init__(folder)
        for network in (self.morphology, self.syntax, self.ner):
            network.batch_size = network.infer.encoder.batch_size = BATCH

    def tag(self, docs: list) -> None:
        from natasha.doc import adapt_spans, inject_morph, inject_syntax, offset_syntax, sent_words

        sentences = [pair for doc in docs for pair in enumerate(doc.sents, 1)]
        sentences.sort(key=lambda pair: len(pair[1].tokens))
        words = [sent_words(sentence) for _, sentence in sentences]
        parsed = zip(sentences, self.morphology.map(words), self.syntax.map(words), strict=True)
        for (number, sentence), morphology, syntax in parsed:
            inject_morph(sentence.tokens, morphology.tokens)
            inject_syntax(sentence.tokens, syntax.tokens)
            offset_syntax(number, sentence.tokens)
        docs = sorted(docs, key=lambda doc: len(doc.tokens))
        for doc, markup in zip(docs, self.ner.map(doc.text for doc in docs), strict=True):
            doc.spans = list(adapt_spans(doc, markup.spans))
            doc.envelop_span_tokens()
