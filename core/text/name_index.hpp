#pragma once

#include <bit>
#include <span>

#include "core/text/ascii.hpp"

namespace cronlint {

/// Finds the rows of a table that have a word among their `names`. Unlike a standard map, it takes
/// one allocation to make, which a short run notices.
template <typename Row>
class NameIndex {
 public:
  explicit NameIndex(std::span<const Row> rows) {
    std::size_t count = 0;
    for (const Row& row : rows) {
      row.names.for_each([&](std::string_view /*name*/) { ++count; });
    }
    slots_.resize(std::bit_ceil(2 * count + 1));
    for (const Row& row : rows) {
      row.names.for_each([&](std::string_view name) {
        std::size_t slot = first_slot(name);
        while (slots_[slot].row != nullptr) {
          slot = next_slot(slot);
        }
        slots_[slot] = {name, &row};
      });
    }
  }

  /// In the order of the table.
  template <typename Take>
  void for_each(std::string_view name, Take take) const {
    for (std::size_t slot = first_slot(name); slots_[slot].row != nullptr; slot = next_slot(slot)) {
      if (slots_[slot].name == name) {
        take(*slots_[slot].row);
      }
    }
  }

  /// The last of them, or null.
  [[nodiscard]] const Row* find(std::string_view name) const {
    const Row* found = nullptr;
    for_each(name, [&](const Row& row) { found = &row; });
    return found;
  }

 private:
  struct Slot {
    std::string_view name;
    const Row* row = nullptr;
  };

  /// The size and three bytes tell the names of a table apart well enough.
  [[nodiscard]] std::size_t first_slot(std::string_view name) const {
    const auto byte = [&](std::size_t offset) {
      return std::size_t{static_cast<unsigned char>(byte_at(name, offset))};
    };
    return (name.size() + 37 * byte(0) + 101 * byte(name.size() / 2) + 13 * byte(name.size() - 1)) &
           (slots_.size() - 1);
  }
  [[nodiscard]] std::size_t next_slot(std::size_t slot) const {
    return (slot + 1) & (slots_.size() - 1);
  }

  std::vector<Slot> slots_;
};

}  // namespace cronlint
