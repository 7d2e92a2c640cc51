#pragma once

#include <span>

#include "core/text/diagnostic.hpp"

namespace cronlint {

/// Writes new text as it must stand at some place of the origin; nothing where it cannot.
using Quoting = std::optional<std::string> (*)(std::string_view text);

/// The way back from a text to the one that it was taken out of. An empty map is the identity.
class OffsetMap {
 public:
  /// The next `size` bytes come from `origin`: one for one if the sizes are equal, else as a whole.
  void add(std::size_t size, Span origin, Quoting quoting = nullptr);
  /// The next bytes are those of `span` in a text that has the map `from`. A `quoting` replaces its
  /// own.
  void add_from(const OffsetMap& from, Span span, Quoting quoting = nullptr);
  void clear();
  [[nodiscard]] std::size_t part_count() const { return parts_.size(); }

  /// The way back to what the origin itself was taken out of.
  [[nodiscard]] OffsetMap then(const OffsetMap& outer) const;

  [[nodiscard]] Span to_origin(Span span) const;
  /// Nothing if an edit would cut through quotes or an escape, or cannot be quoted.
  [[nodiscard]] std::optional<Fix> to_origin(Fix fix) const;
  /// The parts of the origin that the text is made of.
  [[nodiscard]] std::vector<Span> origins() const;
  /// For a text whose parts keep their order.
  [[nodiscard]] std::size_t from_origin(std::size_t offset) const;

 private:
  struct Part {
    Span span;
    Span origin;
    Quoting quoting;

    [[nodiscard]] bool is_verbatim() const { return span.size() == origin.size(); }
  };

  /// The parts that a span touches; at least one.
  [[nodiscard]] std::span<const Part> parts_of(Span span) const;

  std::vector<Part> parts_;
};

/// A text that is put together from parts of another.
struct MappedText {
  std::string text;
  OffsetMap map;

  void copy(std::string_view origin, Span span, Quoting quoting = nullptr) {
    put(span.of(origin), span, quoting);
  }
  /// Adds a part of another text that has the same origin.
  void append(const MappedText& from, Span span) {
    text += span.of(from.text);
    map.add_from(from.map, span);
  }

  /// Adds what `origin` stands for.
  void put(std::string_view meaning, Span origin, Quoting quoting = nullptr) {
    text += meaning;
    map.add(meaning.size(), origin, quoting);
  }
  void clear() {
    text.clear();
    map.clear();
  }
};

}  // namespace cronlint
