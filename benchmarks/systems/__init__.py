"""The systems that `benchmarks.rivals` compares, each behind the same small class.

`System(folder)` loads it, `process(titles)` is the timed work, and `places(result)` gives the
names in one title's result. The rivals' modules run in an environment that lacks rubrika.
"""
