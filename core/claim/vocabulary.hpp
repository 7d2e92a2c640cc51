#pragma once

#include "core/claim/words.hpp"
#include "core/text/word_list.hpp"

namespace cronlint::claim {

struct Meaning {
  WordList names;
  Sense sense = Sense::plain;
  int value = 0;
};

/// Of a word or a mark in lower case.
Meaning meaning_of(std::string_view word);

}  // namespace cronlint::claim
