#include "core/schedule/value_set.hpp"

#include <algorithm>
#include <bit>

#include "core/time/calendar.hpp"

namespace cronlint {
namespace {

/// Years take the bits after the small numbers.
constexpr int first_year_slot = 62;
constexpr unsigned no_slot = 192;

unsigned slot_of(int value) {
  if (value >= 0 && value < first_year_slot) {
    return static_cast<unsigned>(value);
  }
  return value >= first_year && value <= last_year
             ? static_cast<unsigned>(value - first_year + first_year_slot)
             : no_slot;
}

}  // namespace

ValueSet ValueSet::progression(int first, int last, int step) {
  ValueSet set;
  if (step == 1 && first >= 0 && first <= last && last < first_year_slot) {
    set.words_[0] = (std::uint64_t{2} << slot_of(last)) - (std::uint64_t{1} << slot_of(first));
    return set;
  }
  for (std::int64_t value = first; value <= std::min(last, last_year); value += std::max(step, 1)) {
    set.insert(static_cast<int>(value));
  }
  return set;
}

void ValueSet::insert(int value) {
  if (const unsigned slot = slot_of(value); slot != no_slot) {
    words_[slot / 64] |= std::uint64_t{1} << slot % 64;
  }
}

void ValueSet::erase(int value) {
  if (const unsigned slot = slot_of(value); slot != no_slot) {
    words_[slot / 64] &= ~(std::uint64_t{1} << slot % 64);
  }
}

bool ValueSet::contains(int value) const {
  const unsigned slot = slot_of(value);
  return slot != no_slot && (words_[slot / 64] >> slot % 64 & 1U) != 0;
}

int ValueSet::size() const {
  return std::popcount(words_[0]) + std::popcount(words_[1]) + std::popcount(words_[2]);
}

std::vector<int> ValueSet::values() const {
  std::vector<int> members;
  members.reserve(static_cast<std::size_t>(size()));
  int base = 0;
  for (std::uint64_t word : words_) {
    for (; word != 0; word &= word - 1) {
      const int slot = base + std::countr_zero(word);
      members.push_back(slot < first_year_slot ? slot : slot - first_year_slot + first_year);
    }
    base += 64;
  }
  return members;
}

}  // namespace cronlint
