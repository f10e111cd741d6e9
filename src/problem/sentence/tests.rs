//! Sentences in each language, and the problem that each must set.
